package org.laddermc.gen.card;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code variations.electroweak}: sets of changes to the card's {@code electroweak} section.
 *
 * @param yaml the list as a resolved card has it, with each scan in its short form
 * @param points one for each weight, with the scans written out
 */
public record ElectroweakPoints(String yaml, List<Point> points) {
    /** The section of the card that the points change. */
    public static final String SECTION = "electroweak";

    static final String KEY = "variations." + SECTION;
    static final ElectroweakPoints NONE = new ElectroweakPoints("[]", List.of());
    static final Kind<ElectroweakPoints> KIND = new Kind<>(
            "a list of maps such as {w-mass: 80.6, w-width: 2.1}, or scans such as {w-mass: {from: 80.2, to: 80.6,"
                    + " step: 0.02}}",
            ElectroweakPoints::read,
            ElectroweakPoints::yaml);

    private static final int MOST = 1000;

    /** The values of some settings, by their keys within the section. */
    public record Point(SortedMap<String, String> values) {
        /** Returns the name of its weight, such as {@code EW_W_MASS=80.6__EW_W_WIDTH=2.1}. */
        public String name() {
            return values.entrySet().stream()
                    .map(one -> "EW_" + one.getKey().toUpperCase(Locale.ROOT).replaceAll("[-.]", "_") + "="
                            + one.getValue())
                    .collect(joining("__"));
        }

        /** Returns the card of a direct run at this point. */
        public CardValues applyTo(CardValues card) {
            return card.with(SECTION, values);
        }
    }

    /** Equal steps in decimal, so that each value is the one that a user would type. */
    private record Scan(BigDecimal from, BigDecimal step, int count) {
        static Scan read(String key, Map<?, ?> given) {
            Map<String, Object> ends = byKey(given);
            if (!ends.keySet().equals(Set.of("from", "to", "step"))) {
                throw error("a scan of " + key + " takes from, to and step, but found " + Setting.quote(given));
            }
            BigDecimal from = number(key, ends.get("from"));
            BigDecimal span = number(key, ends.get("to")).subtract(from);
            BigDecimal step = (key.endsWith("-mass") || key.endsWith("-width") ? Unit.GEV : Unit.NONE)
                    .readExactly(Objects.requireNonNull(ends.get("step")));
            if (span.signum() * step.signum() <= 0 || span.remainder(step).signum() != 0) {
                throw error("whole steps do not lead from one end to the other in the scan " + Setting.quote(given));
            }
            BigDecimal steps = span.divideToIntegralValue(step).min(BigDecimal.valueOf(MOST));
            return new Scan(from, step, steps.intValue() + 1);
        }

        private static BigDecimal number(String key, @Nullable Object end) {
            return Unit.NONE.readExactly(tidy(key, Objects.requireNonNull(end)));
        }

        String value(int index) {
            return CardText.number(
                    from.add(step.multiply(BigDecimal.valueOf(index))).doubleValue());
        }

        @Override
        public String toString() {
            return "{from: " + value(0) + ", to: " + value(count - 1) + ", step: " + CardText.number(step.doubleValue())
                    + "}";
        }
    }

    private static ElectroweakPoints read(Object value) {
        StringJoiner yaml = new StringJoiner(", ", "[", "]");
        Set<Point> points = new LinkedHashSet<>();
        for (Object entry : Kinds.entries(value)) {
            if (!(entry instanceof Map<?, ?> given) || given.isEmpty()) {
                throw new BadValue();
            }
            SortedMap<String, Object> changes = new TreeMap<>();
            byKey(given).forEach((key, one) -> add(key.replaceFirst("^" + SECTION + "\\.", ""), one, changes));
            yaml.add(changes.entrySet().stream()
                    .map(one -> one.getKey() + ": " + one.getValue())
                    .collect(joining(", ", "{", "}")));
            for (Point point : expand(changes)) {
                if (!points.add(point)) {
                    throw error("two weights would both be " + point.name());
                }
            }
            if (points.size() > MOST) {
                throw error("has more than the limit of " + MOST + " weights");
            }
        }
        return new ElectroweakPoints(yaml.toString(), List.copyOf(points));
    }

    /** Takes in a value as text or as a {@link Scan}; the CKM matrix by its elements. */
    private static void add(String key, Object value, Map<String, Object> changes) {
        boolean matrix = Settings.CKM.key().equals(SECTION + "." + key);
        if (matrix && value instanceof Map<?, ?> elements && !elements.isEmpty()) {
            byKey(elements).forEach((element, one) -> add(key + "." + element, one, changes));
        } else if (matrix) {
            throw error("give the CKM elements by name, as in {ckm: {us: 0.23}}");
        } else if (changes.put(key, value instanceof Map<?, ?> scan ? Scan.read(key, scan) : tidy(key, value))
                != null) {
            throw error(key + " is given twice in one map");
        }
    }

    private static List<Point> expand(SortedMap<String, Object> changes) {
        List<Scan> scans = changes.values().stream()
                .filter(Scan.class::isInstance)
                .map(Scan.class::cast)
                .toList();
        if (scans.size() > 1) {
            throw error("a map can scan only one value; list a map for each value of the other");
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < (scans.isEmpty() ? 1 : scans.get(0).count); i++) {
            SortedMap<String, String> values = new TreeMap<>();
            for (Map.Entry<String, Object> one : changes.entrySet()) {
                values.put(one.getKey(), one.getValue() instanceof Scan scan ? scan.value(i) : (String) one.getValue());
            }
            points.add(new Point(values));
        }
        return points;
    }

    /** Checks a value as its own setting does, and returns it as a resolved card has it. */
    private static String tidy(String key, Object value) {
        CardValues blank = new CardValues(new Catalogue(List.of()));
        String name = SECTION + "." + key;
        try {
            return blank.catalogue().keys().setting(name).tidy(name, value, blank);
        } catch (BadSetting wrong) {
            throw error(String.valueOf(wrong.getMessage()));
        }
    }

    private static Map<String, Object> byKey(Map<?, ?> given) {
        Map<String, Object> found = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            if (found.put(key.toString().strip().toLowerCase(Locale.ROOT), value) != null) {
                throw error(key + " is given twice in one map");
            }
        });
        return found;
    }

    private static BadSetting error(String cause) {
        return new BadSetting(KEY, cause);
    }
}
