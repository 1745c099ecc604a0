package org.laddermc.histo;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;

/**
 * What decides whether a run may be merged with another.
 *
 * @param shapes an empty copy of each raw sum, by path
 * @param results the annotations of each result, by path
 */
record Run(
        String name,
        Totals totals,
        List<String> weightNames,
        Map<String, String> notes,
        List<String> origins,
        Map<String, Binned> shapes,
        Map<String, Map<String, String>> results) {
    /** Cross sections may differ by this share beyond their errors, which many event files leave out. */
    private static final double SLACK = 0.01;

    private static final String WAYS_OUT = "; use --add to sum different processes, or --force to average anyway";

    static Run of(String name, HistogramSet set) {
        Totals totals = set.totals()
                .orElseThrow(() -> new InputException(
                        name + ": has no cross section and event count (/_XSEC, /_EVTCOUNT), so it cannot be merged"));
        Map<String, Binned> shapes = new LinkedHashMap<>();
        Map<String, Map<String, String>> results = new LinkedHashMap<>();
        long fingerprint = Double.hashCode(totals.sumW()) + 31 * totals.events();
        for (Item item : set.items()) {
            if (item.isRaw() && item.content() instanceof Binned raw) {
                shapes.put(item.path(), raw.empty());
                for (int cell = 0; cell < raw.cells(); cell++) {
                    fingerprint = 31 * fingerprint + Arrays.hashCode(raw.sums(cell, 0));
                }
            } else if (item.annotations().containsKey(Item.RECIPE)) {
                results.put(item.path(), item.annotations());
            }
        }
        String origins = set.annotations().getOrDefault(HistogramSet.ORIGINS, Long.toHexString(fingerprint));
        List<String> words = totals.events() == 0
                ? List.of()
                : Arrays.stream(origins.strip().split("\\s+")).distinct().toList();
        return new Run(name, totals, set.weightNames(), set.annotations(), words, shapes, results);
    }

    /** Returns this without what only the first run needs to keep. */
    Run withoutContents() {
        return new Run(name, totals, List.of(), notes, List.of(), Map.of(), Map.of());
    }

    Counter negative() {
        return Objects.requireNonNullElseGet(totals.negative(), () -> new Counter(1));
    }

    void requireSameContents(Run first) {
        if (!weightNames.equals(first.weightNames)) {
            requireSame(first, "the weight ", first.weightNames, weightNames);
            throw refusal("has its weights in another order than " + first.name);
        }
        requireSame(first, "", first.results.keySet(), results.keySet());
        requireSame(first, "", first.shapes.keySet(), shapes.keySet());
        shapes.forEach((path, shape) -> {
            Binned other = Objects.requireNonNull(first.shapes.get(path));
            if (!shape.matches(other) || shape.streams() != other.streams()) {
                throw refusal(path.substring(Item.RAW.length()) + " has other bins than in " + first.name);
            }
        });
        results.forEach((path, titles) -> {
            String ours = titles.getOrDefault(CardNotes.DEFINITION, "");
            String theirs = first.results.getOrDefault(path, Map.of()).getOrDefault(CardNotes.DEFINITION, "");
            if (!ours.equals(theirs)) {
                throw refusal(path + " is '" + ours + "', but in " + first.name + " it is '" + theirs + "'");
            }
            if (!recipe(path).equals(first.recipe(path))) {
                throw refusal(path + " is normalised in another way than in " + first.name);
            }
        });
        if (totals.all().streams() != first.totals.all().streams()
                || negative().streams() != first.negative().streams()) {
            throw refusal("does not have the same sums of weights as " + first.name);
        }
    }

    private Recipe recipe(String path) {
        try {
            return Recipe.parse(results.getOrDefault(path, Map.of()).getOrDefault(Item.RECIPE, ""));
        } catch (IllegalArgumentException e) {
            throw refusal(path + ": " + e.getMessage());
        }
    }

    private void requireSame(Run first, String kind, Collection<String> theirs, Collection<String> ours) {
        List<String> missing = without(theirs, ours);
        if (!missing.isEmpty()) {
            throw refusal("lacks " + kind + missing.get(0) + ", which " + first.name + " has");
        }
        List<String> extra = without(ours, theirs);
        if (!extra.isEmpty()) {
            throw refusal("has " + kind + extra.get(0) + ", which " + first.name + " lacks");
        }
    }

    void requireSameSample(Run first, Totals before, double standardErrors) {
        requireSameSetup(first, setup(), first.setup(), WAYS_OUT);
        double error = Math.hypot(totals.crossSectionError(), before.crossSectionError());
        double allowed = (Double.isNaN(error) ? 0 : standardErrors * error) + SLACK * Math.abs(before.crossSection());
        if (totals.events() > 1
                && before.events() > 1
                && Math.abs(totals.crossSection() - before.crossSection()) > allowed) {
            throw refusal("its cross section, " + Numbers.rounded(totals.crossSection(), 5) + " pb, is not that of "
                    + first.name + ", " + Numbers.rounded(before.crossSection(), 5) + " pb" + WAYS_OUT);
        }
    }

    void requireOtherProcess(Run other) {
        requireSameSetup(other, beams(), other.beams(), "; cross sections of different colliders do not add");
        if (notes.containsKey(HistogramSet.CARD) && !setup().isEmpty() && setup().equals(other.setup())) {
            throw refusal("has the same set-up as " + other.name + ", so --add would count its cross section twice;"
                    + " merge such runs without --add first");
        }
    }

    private void requireSameSetup(Run other, List<String> ours, List<String> theirs, String advice) {
        List<String> onlyOurs = without(ours, theirs);
        List<String> onlyTheirs = without(theirs, ours);
        if (!onlyOurs.isEmpty() || !onlyTheirs.isEmpty()) {
            throw refusal("has " + firstOf(onlyOurs) + " where " + other.name + " has " + firstOf(onlyTheirs) + advice);
        }
    }

    private List<String> setup() {
        return notes.getOrDefault(HistogramSet.SETUP, "")
                .lines()
                .map(String::strip)
                .toList();
    }

    private List<String> beams() {
        return setup().stream()
                .filter(line -> line.startsWith("beams:"))
                .limit(1)
                .toList();
    }

    private static String firstOf(List<String> lines) {
        return lines.isEmpty() ? "nothing" : "'" + lines.get(0) + "'";
    }

    private static List<String> without(Collection<String> these, Collection<String> those) {
        Set<String> unwanted = Set.copyOf(those);
        return these.stream().filter(each -> !unwanted.contains(each)).toList();
    }

    private InputException refusal(String cause) {
        return new InputException(name + ": " + cause);
    }
}
