package org.laddermc.io.lhe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.files.Limits;
import org.laddermc.io.Xml;

/**
 * An opening tag in text that only looks like XML.
 *
 * @param source the whole text
 * @param start the position of the tag's {@code <}
 * @param end the position after its {@code >}
 */
record Tag(String source, int start, int end) {
    /** Returns the first {@code limit} tags of this name. */
    static List<Tag> all(String source, String name, int limit) {
        List<Tag> tags = new ArrayList<>();
        for (Tag tag = find(source, name, 0); tag != null && tags.size() < limit; tag = find(source, name, tag.end)) {
            tags.add(tag);
        }
        return tags;
    }

    /** Returns the first tag of this name at or after a position. */
    static @Nullable Tag find(String source, String name, int from) {
        String opening = "<" + name;
        for (int at = source.indexOf(opening, from); at >= 0; at = source.indexOf(opening, at + 1)) {
            int after = at + opening.length();
            if (after < source.length() && endsName(source.charAt(after))) {
                int close = source.indexOf('>', after);
                return close < 0 ? null : new Tag(source, at, close + 1);
            }
        }
        return null;
    }

    static boolean endsName(int character) {
        return character <= ' ' || character == '>' || character == '/';
    }

    /** Parses {@code a="1" b = '2' c=3}. Words without a value are left out. */
    static Map<String, String> attributes(String text) {
        Map<String, String> attributes = new LinkedHashMap<>();
        int at = 0;
        // The most that a tag needs is a scale for each particle.
        for (int equals = text.indexOf('=');
                equals >= 0 && attributes.size() < Limits.PARTICLES;
                equals = text.indexOf('=', at)) {
            String before = text.substring(at, equals).strip();
            int nameStart = before.length();
            while (nameStart > 0 && before.charAt(nameStart - 1) > ' ') {
                nameStart--;
            }
            int from = equals + 1;
            while (from < text.length() && text.charAt(from) <= ' ') {
                from++;
            }
            char quote = from < text.length() ? text.charAt(from) : ' ';
            boolean quoted = quote == '"' || quote == '\'';
            from += quoted ? 1 : 0;
            int to = from;
            while (to < text.length() && (quoted ? text.charAt(to) != quote : !endsName(text.charAt(to)))) {
                to++;
            }
            attributes.put(
                    before.substring(nameStart),
                    Xml.unescape(text.substring(from, to).strip()));
            at = Math.min(to + 1, text.length());
        }
        return attributes;
    }

    /** Returns the name that the attributes of a weight give it. */
    static String weightName(String attributeText) {
        Map<String, String> attributes = attributes(attributeText);
        String name = attributes.getOrDefault("id", attributes.getOrDefault("name", ""));
        return name.isEmpty() ? "weight" : name.replaceAll("[\\r\\n]+", " ");
    }

    static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    String attributeText() {
        return source.substring(start + 1, end - 1);
    }

    /** Returns an attribute's value, or nothing. */
    String attribute(String name) {
        return attributes(attributeText()).getOrDefault(name, "");
    }

    /** Returns the text up to the next tag. */
    String content() {
        int next = source.indexOf('<', end);
        return source.charAt(end - 2) == '/' ? "" : Xml.unescape(source.substring(end, next < 0 ? end : next));
    }
}
