package org.laddermc.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes summaries as indented JSON. Values are maps, collections, numbers, booleans or null; anything else is written
 * as its text. Maps keep their own order, and a number that is not finite becomes null.
 */
public final class Json {
    private Json() {}

    /** Writes a whole file through {@link OutputFile}. */
    public static void write(Path file, Map<String, ?> object) {
        OutputFile.writeText(file, text(object));
    }

    /** Returns the text of a file that holds this object. */
    public static String text(Map<String, ?> object) {
        return value(object, "\n") + "\n";
    }

    private static String value(@Nullable Object value, String newline) {
        String inner = newline + "  ";
        if (value instanceof Map<?, ?> map) {
            StringJoiner members = new StringJoiner("," + inner, "{" + inner, newline + "}").setEmptyValue("{}");
            map.forEach((key, member) -> members.add(quoted(String.valueOf(key)) + ": " + value(member, inner)));
            return members.toString();
        }
        if (value instanceof Collection<?> list) {
            StringJoiner items = new StringJoiner("," + inner, "[" + inner, newline + "]").setEmptyValue("[]");
            list.forEach(item -> items.add(value(item, inner)));
            return items.toString();
        }
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return Double.isFinite(number) ? Numbers.exact(number) : "null";
        }
        return value == null || value instanceof Number || value instanceof Boolean
                ? String.valueOf(value)
                : quoted(value.toString());
    }

    private static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
