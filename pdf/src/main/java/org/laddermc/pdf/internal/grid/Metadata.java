package org.laddermc.pdf.internal.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;

/** The keys of an {@code .info} file or a member's header. A bad value is reported with its file and line. */
public final class Metadata {
    private final String file;
    private final Map<String, Entry> entries;

    /** A single value or a list, and where it stands. */
    record Entry(List<String> items, boolean isList, String file, long line) {}

    Metadata(String file, Map<String, Entry> entries) {
        this.file = file;
        this.entries = entries;
    }

    /** Returns metadata with no keys. */
    public static Metadata empty() {
        return new Metadata("", Map.of());
    }

    /** Returns these keys with those of a member's header put over them. */
    public Metadata overriddenBy(Metadata header) {
        Map<String, Entry> merged = new LinkedHashMap<>(entries);
        merged.putAll(header.entries);
        return new Metadata(file, merged);
    }

    /** Returns a copy in which a key has this value. */
    public Metadata with(String key, Object value) {
        return overriddenBy(new Metadata(file, Map.of(key, new Entry(List.of(value.toString()), false, file, 1))));
    }

    /** Returns a copy in which a key has this list. */
    public Metadata withList(String key, List<?> values) {
        List<String> items = values.stream().map(Object::toString).toList();
        return overriddenBy(new Metadata(file, Map.of(key, new Entry(items, true, file, 1))));
    }

    /** Returns a copy without some keys. */
    public Metadata without(String... keys) {
        Map<String, Entry> kept = new LinkedHashMap<>(entries);
        Arrays.stream(keys).forEach(kept::remove);
        return new Metadata(file, kept);
    }

    /** Returns whether a key is there and has a value. */
    public boolean has(String key) {
        Entry entry = entries.get(key);
        return entry != null && (entry.isList() || !entry.items().get(0).isBlank());
    }

    /** Returns the first key if it is there, and else the second. */
    public String firstOf(String key, String otherKey) {
        return has(key) ? key : otherKey;
    }

    /** Returns a value as one line of text without control characters. */
    public String text(String key, String absent) {
        return has(key)
                ? String.join(", ", entry(key).items())
                        .replaceAll("[\\s\\p{Cc}]+", " ")
                        .strip()
                : absent;
    }

    /** Returns a finite number. */
    public double number(String key) {
        return parse(key, text(key, ""));
    }

    /** Returns a finite number above zero. */
    public double positive(String key) {
        double value = number(key);
        if (value <= 0) {
            throw error(key, "must be positive");
        }
        return value;
    }

    /** Returns a whole number within limits. */
    public int integer(String key, int min, int max, int absent) {
        if (!has(key)) {
            return absent;
        }
        double value = number(key);
        if (value != Math.rint(value) || value < min || value > max) {
            throw error(key, "must be a whole number from " + min + " to " + max + ", not " + quoted(key));
        }
        return (int) value;
    }

    /** Returns a list of finite numbers. */
    public double[] numbers(String key) {
        List<String> items = entry(key).items();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = parse(key, items.get(i));
        }
        return numbers;
    }

    /** Returns the constant that a value names, in any letter case. */
    public <E extends Enum<E>> E choice(String key, E absent) {
        E[] choices = absent.getDeclaringClass().getEnumConstants();
        String name = text(key, absent.name());
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(name)) {
                return choice;
            }
        }
        throw error(
                key, "must be one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT) + ", not " + quoted(key));
    }

    /** Returns a value in quotes, for a message. */
    public String quoted(String key) {
        return Failures.quote(text(key, ""));
    }

    /** Returns an exception that names the file, the line and the key, followed by {@code complaint}. */
    public InputException error(String key, String complaint) {
        Entry entry = entries.get(key);
        return entry == null
                ? new InputException(file + ": " + key + " " + complaint)
                : InputException.at(entry.file(), entry.line(), key + " " + complaint);
    }

    Map<String, Entry> entries() {
        return entries;
    }

    private Entry entry(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw error(key, "is missing");
        }
        return entry;
    }

    private double parse(String key, String text) {
        if (!has(key)) {
            throw error(key, "is missing");
        }
        double value;
        try {
            value = Numbers.parseDouble(text);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw error(key, "has " + Failures.quote(text) + " where a number belongs");
        }
        return value;
    }
}
