package org.laddermc.histo.internal.yoda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines {@code Key: value} or {@code Key=value} at the head of an object. They are written as valid YAML, but not
 * read by a YAML parser, because YODA itself writes values without the quotes that they would need.
 */
final class Annotations {
    private static final Pattern KEY = Pattern.compile("(\"[^\"]*+\"|[^\\s#=:][^=:]*+)[:=]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|[ntr\"\\\\/])");
    private static final Pattern BLOCK_SCALAR = Pattern.compile("^[|>][-+]? ");
    private static final Pattern PLAIN = Pattern.compile("[\\p{Alnum}/$\\\\(][ -~]*+");
    private static final Pattern NOT_PLAIN = Pattern.compile(": | #|[: ]$|^(?i:null)$|BEGIN |END ");
    /** The keys whose values YODA reads as YAML lists and maps. */
    private static final Set<String> STRUCTURED = Set.of("ErrorBreakdown", "Variations");

    private final Map<String, StringBuilder> raw = new HashMap<>();
    private StringBuilder last = new StringBuilder();

    static boolean isOne(String line) {
        return KEY.matcher(line.strip()).lookingAt();
    }

    /** Adds a line; one that is indented or has no key goes on with the value before it. */
    void add(String line) {
        String text = line.strip();
        Matcher key = KEY.matcher(text);
        boolean open = last.length() > 0 && "\"'{[|>".indexOf(last.charAt(0)) >= 0;
        if (key.lookingAt() && !(open && Character.isWhitespace(line.charAt(0)))) {
            last = new StringBuilder(text.substring(key.end()).strip());
            raw.put(unquoted(key.group(1).strip()), last);
        } else if (!text.isEmpty() && !text.startsWith("#")) {
            last.append(last.length() == 0 ? "" : " ").append(text);
        }
    }

    Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        raw.forEach((key, value) -> values.put(key, unquoted(value.toString())));
        return values;
    }

    /** Returns the members of a list such as {@code [1, "a, b"]}. */
    static List<String> list(String text) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            throw new IllegalArgumentException("expected a list in square brackets");
        }
        List<String> members = new ArrayList<>();
        boolean quoted = false;
        int start = 1;
        for (int at = 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' && text.charAt(at - 1) != '\\') {
                quoted = !quoted;
            } else if ((c == ',' && !quoted) || at == text.length() - 1) {
                String member = text.substring(start, at).strip();
                if (!member.isEmpty()) {
                    members.add(unquoted(member));
                }
                start = at + 1;
            }
        }
        return members;
    }

    private static String unquoted(String value) {
        if (value.length() >= 2 && value.startsWith("'") && value.endsWith("'")) {
            return value.substring(1, value.length() - 1).replace("''", "'");
        }
        if (value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"")) {
            return ESCAPE.matcher(value.substring(1, value.length() - 1))
                    .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1))));
        }
        return value.equals("~") ? "" : BLOCK_SCALAR.matcher(value).replaceFirst("");
    }

    private static String unescaped(String code) {
        return switch (code.charAt(0)) {
            case 'n' -> "\n";
            case 't' -> "\t";
            case 'r' -> "\r";
            case 'x', 'u' -> String.valueOf((char) HexFormat.fromHexDigits(code.substring(1)));
            default -> code;
        };
    }

    /** Returns the line for an annotation. */
    static String line(String key, String value) {
        boolean structured = STRUCTURED.contains(key) && value.matches("\\{.*}|\\[.*]");
        String name = key.matches("\\p{Alpha}[\\w.()-]*") ? key : quoted(key.replace('"', '\''));
        boolean plain =
                PLAIN.matcher(value).matches() && !NOT_PLAIN.matcher(value).find();
        return name + ": " + (structured || plain || value.isEmpty() ? value : quoted(value)) + "\n";
    }

    private static String quoted(String value) {
        StringBuilder text = new StringBuilder("\"");
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (c == '"' || c == '\\') {
                text.append('\\').append(c);
            } else if (c == '\n') {
                text.append("\\n");
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xfeff || c >= 0xfffe) {
                text.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                text.append(c);
            }
        }
        // YODA takes these words for the start or end of an object wherever they stand.
        return text.append('"').toString().replace("BEGIN ", "BEGIN\\x20").replace("END ", "END\\x20");
    }
}
