package org.laddermc.gen.card;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The kind of a setting that another module interprets: a map of texts, lists and further maps. */
final class Trees {
    private static final int MAX_DEPTH = 8;

    private Trees() {}

    /** Returns the kind. Its YAML is one line, as readers of a resolved card expect of every setting. */
    static Kind<Map<String, Object>> kind(String allowed) {
        return new Kind<>(allowed, value -> map(value, 0), Trees::yaml);
    }

    private static Map<String, Object> map(Object value, int depth) {
        if (!(value instanceof Map<?, ?> given)) {
            throw new BadValue();
        }
        Map<String, Object> map = new LinkedHashMap<>();
        given.forEach((key, inner) -> map.put(line(key), tree(inner, depth + 1)));
        return Collections.unmodifiableMap(map);
    }

    private static Object tree(Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadValue();
        }
        if (value instanceof Collection<?> || value.getClass().isArray()) {
            return Kinds.entries(value).stream()
                    .map(item -> tree(item, depth + 1))
                    .toList();
        }
        return value instanceof Map<?, ?> ? map(value, depth) : line(value);
    }

    private static String line(Object value) {
        return value.toString().replaceAll("\\R|\\p{Cc}", " ").strip();
    }

    private static String yaml(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> yaml(entry.getKey()) + ": " + yaml(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Trees::yaml).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.toString().matches("-[\\d.]+") ? value.toString() : CardText.text(value.toString());
    }
}
