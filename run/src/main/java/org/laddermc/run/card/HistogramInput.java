package org.laddermc.run.card;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.laddermc.analysis.card.BadDefinition;
import org.laddermc.analysis.card.Definition;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.InputException;

/** The {@code histograms} of a card that is being put together. It knows where each part of them came from. */
final class HistogramInput {
    private final Map<String, Object> histograms = new LinkedHashMap<>();
    private final Map<String, String> origins = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static boolean takes(String key) {
        return (key.toLowerCase(Locale.ROOT) + ".").startsWith(Definition.KEY + ".");
    }

    Map<String, Object> values() {
        return histograms;
    }

    /**
     * Sets all histograms, one, or a part of one. An empty value removes what the key names.
     *
     * @param seen the keys that the same file has already given
     */
    void put(String key, Object value, int line, IntFunction<String> place, Set<String> seen) {
        List<String> names = List.of(key.split("\\.", -1));
        Object plain = plain(key, value, line, place, seen);
        if (names.size() > 1) {
            put(histograms, names.subList(1, names.size()), plain);
        } else if (plain.equals("") || plain.equals(Map.of())) {
            histograms.clear();
        } else if (plain instanceof Map<?, ?> several) {
            several.forEach((name, one) -> put(histograms, List.of(name.toString()), one));
        } else {
            throw new InputException(
                    place.apply(line) + ": " + Definition.KEY + ": expected " + Settings.HISTOGRAMS.allowed());
        }
    }

    /** Returns the definitions, or throws the first mistake with its place. */
    List<Definition> checked() {
        try {
            return histograms.isEmpty() ? List.of() : Definition.all(histograms);
        } catch (BadDefinition e) {
            String key = e.key();
            while (!origins.containsKey(key) && key.contains(".")) {
                key = key.substring(0, key.lastIndexOf('.'));
            }
            String origin = origins.getOrDefault(key, "--set");
            throw new InputException(origin + (origin.equals("--set") ? " " : ": ") + e.getMessage(), e);
        }
    }

    private static void put(Map<String, Object> map, List<String> names, Object value) {
        String name = map.keySet().stream()
                .filter(names.get(0)::equalsIgnoreCase)
                .findFirst()
                .orElse(names.get(0));
        if (names.size() > 1) {
            Map<String, Object> inner = new LinkedHashMap<>();
            if (map.get(name) instanceof Map<?, ?> old) {
                old.forEach((key, entry) -> inner.put(key.toString(), entry));
            }
            put(inner, names.subList(1, names.size()), value);
            map.put(name, inner);
        } else if (!value.equals("") || map.remove(name) == null) {
            map.put(name, value);
        }
    }

    private Object plain(String key, Object value, int line, IntFunction<String> place, Set<String> seen) {
        if (!seen.add(key.toLowerCase(Locale.ROOT))) {
            throw new InputException(place.apply(line) + ": " + key + ": is given twice; see also " + origins.get(key));
        }
        origins.put(key, place.apply(line));
        if (value instanceof Map<?, ?> given) {
            Map<String, Object> map = new LinkedHashMap<>();
            given.forEach((name, inner) -> map.put(
                    name.toString(), plain(key + "." + name, inner, ((CardYaml.Key) name).line(), place, seen)));
            return map;
        }
        return value instanceof List<?> list
                ? list.stream()
                        .map(item -> plain(key, item, line, place, new HashSet<>()))
                        .toList()
                : value;
    }
}
