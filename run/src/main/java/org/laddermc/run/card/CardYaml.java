package org.laddermc.run.card;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.laddermc.io.InputException;
import org.laddermc.io.YamlTree;
import org.laddermc.io.YamlTree.Mapping;
import org.laddermc.io.YamlTree.Node;
import org.laddermc.io.YamlTree.Scalar;
import org.laddermc.io.YamlTree.Sequence;

/**
 * A card's YAML as the texts, lists and maps that settings take. Maps are from {@link Key}s.
 *
 * @param place names a line in messages
 */
record CardYaml(IntFunction<String> place) {
    private static final YamlTree.Limits LIMITS = new YamlTree.Limits(16, 10_000, true);
    private static final Pattern NAME = Pattern.compile("[^\\p{Cc}\\v]{1,100}");

    /** The key of a map, as it is written. Each equals only itself, so that a repeated name is kept. */
    static final class Key {
        private final String name;
        private final int line;

        Key(String name, int line) {
            this.name = name;
            this.line = line;
        }

        String name() {
            return name;
        }

        int line() {
            return line;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Returns the one document of a text, or empty text for none. */
    Object read(String raw) {
        // YAML takes the no-break spaces of copied text for letters.
        String text = raw.replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
        Object document = "";
        for (Node node : YamlTree.read(text, LIMITS, place)) {
            Object another = value(node);
            if (!document.equals("") && !another.equals("")) {
                throw error(node, "a card is one YAML document, but this is a second");
            }
            document = another.equals("") ? document : another;
        }
        return document;
    }

    private Object value(Node node) {
        if (node instanceof Sequence list) {
            return list.items().stream().map(this::value).toList();
        }
        return node instanceof Mapping map ? settings(map) : text((Scalar) node);
    }

    private String text(Scalar scalar) {
        String text = scalar.text();
        if (text.indexOf('\ufffd') >= 0) {
            throw error(scalar, "this text is neither UTF-8 nor UTF-16; save the card as UTF-8");
        }
        return scalar.plain() && (text.equals("~") || text.equalsIgnoreCase("null")) ? "" : text;
    }

    private Map<Key, Object> settings(Mapping mapping) {
        Map<Key, Object> map = new LinkedHashMap<>();
        for (Map.Entry<Node, Node> entry : mapping.entries()) {
            Node key = entry.getKey();
            if (!(value(key) instanceof String name) || !NAME.matcher(name).matches()) {
                throw error(key, "expected the name of a setting before the colon");
            }
            map.put(new Key(name.strip(), key.line()), value(entry.getValue()));
        }
        return map;
    }

    private InputException error(Node node, String cause) {
        return new InputException(place.apply(node.line()) + ": " + cause);
    }
}
