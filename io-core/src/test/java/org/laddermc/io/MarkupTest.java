package org.laddermc.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class MarkupTest {
    private static final String AWKWARD = "<a b='c'> & \"d\" ]]> &amp;\t\r\n𝜎";

    @Test
    void anXmlParserGetsTheTextBack() throws Exception {
        String xml = "<e a='" + Xml.attribute(AWKWARD) + "'>" + Xml.text(AWKWARD + "\0\ud800") + "</e>";
        Element element = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
        assertThat(element.getAttribute("a")).isEqualTo(AWKWARD);
        assertThat(element.getTextContent()).isEqualTo(AWKWARD + "\ufffd\ufffd");
    }

    @Test
    void unescapingLeavesStrayAmpersands() {
        assertThat(Xml.unescape(Xml.attribute(AWKWARD))).isEqualTo(AWKWARD);
        assertThat(Xml.unescape("a & b; &nbsp; &#x41; &#9999999; &")).isEqualTo("a & b; &nbsp; A &#9999999; &");
    }

    @Test
    void jsonIsIndentedAndEscaped() {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("events", 3L);
        object.put("a\"b\n", List.of(0.1, Double.NaN, true));
        object.put("none", Map.of());
        assertThat(Json.text(object)).isEqualTo("""
                {
                  "events": 3,
                  "a\\"b\\n": [
                    0.1,
                    null,
                    true
                  ],
                  "none": {}
                }
                """);
    }
}
