package org.laddermc.pdf.internal.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;
import org.laddermc.io.YamlTree;
import org.laddermc.io.YamlTree.Mapping;
import org.laddermc.io.YamlTree.Node;
import org.laddermc.io.YamlTree.Scalar;
import org.laddermc.io.YamlTree.Sequence;
import org.laddermc.pdf.internal.grid.Metadata.Entry;

/** The YAML form of {@link Metadata}: a map of values and lists, in which the last of a repeated key holds. */
public final class MetadataYaml {
    /** The line that ends a header and each subgrid. */
    static final String SEPARATOR = "---";

    private static final int MAX_CHARACTERS = 1 << 20;
    private static final YamlTree.Limits LIMITS = new YamlTree.Limits(20, Integer.MAX_VALUE, false);
    private static final Pattern PLAIN = Pattern.compile("-?[\\w.][\\w.+-]*");

    private MetadataYaml() {}

    /** Reads an {@code .info} file. */
    public static Metadata readInfo(LineReader lines) {
        return read(lines, false);
    }

    /** Reads a member's header, and the separator after it. */
    static Metadata readHeader(LineReader lines) {
        return read(lines, true);
    }

    /** Returns the lines that say the same. */
    public static String write(Metadata metadata) {
        StringBuilder text = new StringBuilder();
        metadata.entries().forEach((key, entry) -> {
            String items = entry.items().stream().map(MetadataYaml::scalar).collect(Collectors.joining(", "));
            text.append(scalar(key)).append(": ").append(entry.isList() ? "[" + items + "]" : items);
            text.append('\n');
        });
        return text.toString();
    }

    static boolean isSeparator(LineReader lines) {
        return lines.startsWith(SEPARATOR) && lines.line().strip().equals(SEPARATOR);
    }

    private static String scalar(String value) {
        if (PLAIN.matcher(value).matches()) {
            return value;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    private static Metadata read(LineReader lines, boolean isHeader) {
        StringBuilder text = new StringBuilder();
        boolean mayEnd = isHeader;
        boolean ended = false;
        while (!ended && lines.next()) {
            boolean separator = isSeparator(lines);
            // An .info file may open with the separator, as YAML documents often do.
            ended = separator && mayEnd;
            mayEnd |= lines.hasToken() && lines.peek() != '#';
            text.append(separator ? "" : lines.line().replace('\t', ' ')).append('\n');
            if (text.length() > MAX_CHARACTERS) {
                throw lines.error("the keys and values go on past the limit of 1 MiB");
            }
        }
        if (isHeader && !ended) {
            throw lines.error("the file ends before the --- that closes a member's header");
        }
        List<Node> documents = YamlTree.read(text.toString(), LIMITS, line -> lines.file() + ":" + line);
        return new Metadata(lines.file(), documents.isEmpty() ? Map.of() : entries(documents.get(0), lines.file()));
    }

    private static Map<String, Entry> entries(Node document, String file) {
        if (!(document instanceof Mapping map)) {
            throw InputException.at(file, document.line(), "expected lines of the form 'Key: value'");
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Map.Entry<Node, Node> entry : map.entries()) {
            if (!(entry.getKey() instanceof Scalar key)) {
                throw InputException.at(file, entry.getKey().line(), "expected a key");
            }
            Node value = entry.getValue();
            entries.put(key.text(), new Entry(texts(value).toList(), !(value instanceof Scalar), file, key.line()));
        }
        return entries;
    }

    /** Nested collections, which no key that we use has, are flattened. */
    private static Stream<String> texts(Node node) {
        if (node instanceof Scalar scalar) {
            return Stream.of(scalar.text());
        }
        Stream<Node> parts = node instanceof Sequence list
                ? list.items().stream()
                : ((Mapping) node).entries().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()));
        return parts.flatMap(MetadataYaml::texts);
    }
}
