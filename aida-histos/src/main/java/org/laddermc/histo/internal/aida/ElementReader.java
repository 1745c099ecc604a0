package org.laddermc.histo.internal.aida;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.laddermc.histo.internal.Budget;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** Reads the objects of an AIDA file one at a time. Neither the DTD nor any entity that a file names is loaded. */
final class ElementReader {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NAMES = 1_000;
    private static final int MAX_BETWEEN_TAGS = 16 << 20;
    private static final int MAX_ATTRIBUTE_LENGTH = 4 << 20;
    /** The two entities of AIDA's DTD. */
    private static final Map<String, String> ENTITIES = Map.of("UNDERFLOW", "-2", "OVERFLOW", "-1");

    private static final Pattern EIGHT_BIT =
            Pattern.compile("<\\?xml[^>]*encoding=.((?i:ISO-8859-1|ISO-8859-15|latin1|windows-1252))['\"]");

    private final InputFile input;
    private final Budget budget;
    private int linesSkipped;
    private long line = 1;
    private long sinceLastTag;
    private final Set<String> names = new HashSet<>();

    ElementReader(InputFile input, Budget budget) {
        this.input = input;
        this.budget = budget;
    }

    /** Hands over each child of the root that is of a wanted kind, and the name of each other one. */
    void forEachObject(Set<String> wanted, Consumer<Element> objects, Consumer<String> others) {
        try {
            XMLStreamReader xml = open();
            if (!nextChild(xml) || !xml.getLocalName().equals("aida")) {
                throw InputException.at(input.name(), line, "expected <aida>");
            }
            while (nextChild(xml)) {
                if (wanted.contains(xml.getLocalName())) {
                    Element object = element(xml);
                    line = object.line();
                    objects.accept(object);
                } else {
                    others.accept(xml.getLocalName());
                    skip(xml);
                }
            }
            // A second document behind the first is an error, not something to drop unseen.
            nextChild(xml);
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (WstxLazyException e) {
            throw malformed((XMLStreamException) Objects.requireNonNull(e.getCause()));
        } catch (IllegalArgumentException e) {
            throw InputException.at(input.name(), line, String.valueOf(e.getMessage()));
        }
    }

    private XMLStreamReader open() throws XMLStreamException {
        String head = input.head();
        // XML allows nothing before its declaration, but editors put blank lines there.
        for (int at = 0; at < head.length() && head.charAt(at) <= ' '; at++) {
            linesSkipped += input.read() == '\n' ? 1 : 0;
        }
        // A file that declares an 8-bit encoding has often been saved again as UTF-8.
        Matcher declared = EIGHT_BIT.matcher(head);
        boolean readsAsUtf8 = head.chars().anyMatch(c -> c > 127) && head.indexOf(0xfffd) < 0;
        Charset charset = declared.find() && !readsAsUtf8 ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, MAX_ATTRIBUTE_LENGTH);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, 32);
        factory.setProperty(WstxInputProperties.P_UNDECLARED_ENTITY_RESOLVER, (XMLResolver)
                (publicId, systemId, base, name) -> ENTITIES.get(name));
        return factory.createXMLStreamReader(new InputStreamReader(input, charset) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                sinceLastTag += length;
                if (sinceLastTag > MAX_BETWEEN_TAGS) {
                    throw new IllegalArgumentException("a tag or text is longer than the limit of 16 MiB");
                }
                return super.read(into, offset, length);
            }
        });
    }

    /** Moves to the start of the current element's next child, or to its end and returns false. */
    private boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                line = xml.getLocation().getLineNumber() + (long) linesSkipped;
                sinceLastTag = 0;
                countName(xml.getLocalName());
                for (int i = 0; event == XMLStreamConstants.START_ELEMENT && i < xml.getAttributeCount(); i++) {
                    countName(xml.getAttributeLocalName(i));
                }
                return event == XMLStreamConstants.START_ELEMENT;
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                countName(xml.getPITarget());
            }
        }
        return false;
    }

    /** The parser remembers every name, also within objects that are skipped. */
    private void countName(String name) {
        if (names.add(name) && (names.size() > MAX_NAMES || name.length() > MAX_NAMES)) {
            throw new IllegalArgumentException("the XML has more or longer names than the limit of " + MAX_NAMES);
        }
    }

    private Element element(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> attributes = new HashMap<>();
        budget.borrow(350);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            budget.borrow(90 + 2L * xml.getAttributeValue(i).length());
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        List<Element> children = new ArrayList<>();
        Element element = new Element(input.name(), line, xml.getLocalName(), attributes, children);
        while (nextChild(xml)) {
            children.add(element(xml));
        }
        return element;
    }

    private void skip(XMLStreamReader xml) throws XMLStreamException {
        while (nextChild(xml)) {
            skip(xml);
        }
    }

    private InputException malformed(XMLStreamException e) {
        long at = e.getLocation() == null ? line : e.getLocation().getLineNumber() + (long) linesSkipped;
        String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return InputException.at(
                input.name(),
                Math.max(1, at),
                e instanceof WstxEOFException
                        ? "the file is cut short"
                        : "the XML cannot be read: " + reason.substring(0, Math.min(200, reason.length())));
    }
}
