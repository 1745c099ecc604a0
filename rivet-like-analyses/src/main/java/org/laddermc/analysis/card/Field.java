package org.laddermc.analysis.card;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.laddermc.io.Failures;
import org.laddermc.io.Spelling;

/**
 * A value of a card, which is a text, a list or a map, under its dotted key.
 *
 * @param key what messages call it
 */
record Field(String key, Object value) {
    private static final List<String> YES = List.of("true", "yes", "on");
    private static final List<String> NO = List.of("false", "no", "off");

    /** Returns a map's entries under their names in lower case, and refuses any but the known ones. */
    Map<String, Field> entries(String example, List<String> known) {
        if (!(value instanceof Map<?, ?> map)) {
            throw expected("a map such as " + example);
        }
        Map<String, Field> entries = new LinkedHashMap<>();
        map.forEach((given, inner) -> {
            String name =
                    given.toString().toLowerCase(Locale.ROOT).replace('_', '-').replace("normalize", "normalise");
            Field field = new Field(key + "." + given, inner);
            if (!known.contains(name)) {
                throw inner.equals("") && !name.matches("[a-z-]+")
                        ? error("a comma ends the text before " + Failures.quote(given.toString())
                                + "; put a text that has a comma in quotes, and write a decimal mark as a point")
                        : field.error("no such setting; did you mean " + Spelling.nearest(name, known) + "?");
            }
            if (entries.put(name, field) != null) {
                throw field.error("is given twice");
            }
        });
        return entries;
    }

    /** Returns a list's entries; anything else is its own only entry. */
    List<Field> items() {
        return value instanceof List<?> list
                ? list.stream().map(item -> new Field(key, item)).toList()
                : List.of(this);
    }

    String text() {
        if (!(value instanceof String text) || text.isBlank()) {
            throw expected("a text");
        }
        return text.strip();
    }

    boolean flag() {
        String word = value.toString().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw expected("true or false");
        }
        return YES.contains(word);
    }

    /** Reads a number, which may be an expression such as {@code -pi} or {@code 1 TeV}. */
    double number(Quantities quantities) {
        if (!(value instanceof String text) || text.toLowerCase(Locale.ROOT).contains("inf")) {
            throw expected("a finite number");
        }
        Set<String> used = new HashSet<>();
        Term.Scalar number = new Parser(new Tokens(key, text), quantities, used).wholeNumber();
        used.remove("pi");
        double result = used.isEmpty() ? number.in(Observed.NOTHING) : Double.NaN;
        if (!Double.isFinite(result)) {
            throw expected("a finite number");
        }
        return result;
    }

    BadDefinition expected(String what) {
        return error("expected " + what + ", but found "
                + (value.equals("") ? "nothing" : Failures.quote(value.toString())));
    }

    BadDefinition error(String cause) {
        return new BadDefinition(key, cause);
    }
}
