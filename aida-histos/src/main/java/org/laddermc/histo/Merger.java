package org.laddermc.histo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.histo.conventions.Fingerprints;
import org.laddermc.histo.conventions.StatedCrossSections;
import org.laddermc.io.InputException;

/**
 * Joins runs: adds their raw sums, one run at a time, and then makes each result again by its {@link Recipe}. Runs
 * that do not belong together are refused with an {@link InputException}. Rivet's results, which have no recipe, are
 * merged by the factors that they state. What is doubtful, such as a missing shard, becomes a
 * {@link HistogramSet#WARNING}.
 */
public final class Merger {
    /** How the runs are related. */
    public enum Mode {
        /** They sample the same cross section, and count in proportion to their numbers of events. */
        SAME_SAMPLE,
        /** As {@link #SAME_SAMPLE}, although their set-ups or cross sections differ. */
        FORCED,
        /** They are different processes, whose cross sections add. */
        ADD
    }

    private static final double STANDARD_ERRORS = 5;

    private final Mode mode;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Binned> sums = new LinkedHashMap<>();
    private final Map<String, String> notes = new TreeMap<>();
    private final Parts parts = new Parts();
    private final SeenEvents seen = new SeenEvents();
    private final ForeignResults foreign;
    private Counter all = new Counter(1);
    private Counter negative = new Counter(1);

    /** Starts with no run. */
    public Merger(Mode mode) {
        this.mode = mode;
        foreign = new ForeignResults(mode);
    }

    /** Adds a run; {@code name} is what messages call it. */
    public void add(String name, HistogramSet set) {
        Run run = Run.of(name, set);
        foreign.check(name, set);
        parts.add(name, set, mode);
        if (runs.isEmpty()) {
            all = new Counter(run.totals().all().streams());
            negative = new Counter(run.negative().streams());
        } else {
            run.requireSameContents(runs.get(0));
            switch (mode) {
                case SAME_SAMPLE -> run.requireSameSample(runs.get(0), totals(), STANDARD_ERRORS);
                case ADD -> runs.forEach(run::requireOtherProcess);
                case FORCED -> {}
            }
        }
        seen.add(name, run.origins(), Fingerprints.parse(set.annotation(Fingerprints.KEY)));
        double factor = weightFactor(run.totals());
        all.add(run.totals().all(), factor);
        negative.add(run.negative(), factor);
        foreign.add(set, run.totals(), factor);
        for (Item item : set.items()) {
            if (item.isRaw() && item.content() instanceof Binned raw) {
                sums.computeIfAbsent(item.path(), path -> raw.empty()).add(raw, factor);
            }
        }
        set.annotations().forEach((key, value) -> notes.merge(key, value, (old, more) -> joined(key, old, more)));
        runs.add(runs.isEmpty() ? run : run.withoutContents());
    }

    /** Returns the merged run. It shares its sums with this merger, so add no more runs afterwards. */
    public HistogramSet result() {
        if (runs.isEmpty()) {
            throw new IllegalStateException("no run has been added");
        }
        Run first = runs.get(0);
        HistogramSet.Builder merged = HistogramSet.builder(first.weightNames()).totals(totals());
        mergedNotes().forEach(merged::annotate);
        sums.forEach((path, raw) -> merged.add(new Item(path, raw, Map.of())));
        first.results().forEach((path, titles) -> {
            try {
                merged.result(path, Recipe.parse(titles.getOrDefault(Item.RECIPE, "")), titles);
            } catch (IllegalArgumentException e) {
                throw new InputException(first.name() + ": " + path + ": " + e.getMessage(), e);
            }
        });
        foreign.items().forEach(merged::add);
        return merged.build();
    }

    private Map<String, String> mergedNotes() {
        Map<String, String> merged = new TreeMap<>(notes);
        merged.computeIfPresent(
                StatedCrossSections.KEY, (key, first) -> StatedCrossSections.note(foreign.crossSections(), totals()));
        merged.put(Parts.KEY, parts.toString());
        merged.put(Fingerprints.KEY, seen.fingerprints().toString());
        Stream<String> earlier =
                notes.getOrDefault(HistogramSet.WARNING, "").lines().filter(line -> !Parts.isProvisional(line));
        merged.put(
                HistogramSet.WARNING,
                Stream.of(earlier, parts.cautions(), foreign.cautions())
                        .flatMap(lines -> lines)
                        .distinct()
                        .collect(Collectors.joining("\n")));
        if (runs.size() > 1) {
            merged.computeIfPresent(HistogramSet.CARD, (key, card) -> card.replaceAll("(?m)^shard: .*\n", ""));
        }
        return merged;
    }

    /**
     * Returns the factor that brings a run's weights to the unit of those before it. Where the units agree within
     * their statistical errors, as for the shards of one run, the weights stay exactly as they are.
     */
    private double weightFactor(Totals run) {
        if (mode == Mode.ADD) {
            return run.picobarnsPerWeight();
        }
        if (runs.isEmpty()) {
            return 1;
        }
        Totals before = totals();
        double ratio = unit(run) / unit(before);
        double spread = Math.sqrt(unitVariance(run) + unitVariance(before));
        return ratio > 0 && Double.isFinite(ratio) && Math.abs(Math.log(ratio)) > STANDARD_ERRORS * spread ? ratio : 1;
    }

    /** Returns the cross section for which a mean weight of 1 stands. */
    private static double unit(Totals run) {
        return run.picobarnsPerWeight() * run.events();
    }

    /** Returns the relative variance of the unit; the last term allows for a rare weight that a short run lacks. */
    private static double unitVariance(Totals run) {
        double share = 1.0 / run.events();
        double error = run.crossSectionError() / run.crossSection();
        return Math.max(0, 1 / run.effectiveSize() - share) + (Double.isNaN(error) ? 0 : error * error) + share * share;
    }

    private Totals totals() {
        // Runs that state the very same cross section and error share one estimate, whose error does not shrink.
        Map<Coordinate, Double> shares = new LinkedHashMap<>();
        double events = runs.stream().mapToLong(run -> run.totals().events()).sum();
        for (Run run : runs) {
            double share = events == 0 ? 1.0 / runs.size() : run.totals().events() / events;
            Coordinate estimate =
                    Coordinate.of(run.totals().crossSection(), run.totals().crossSectionError());
            shares.merge(estimate, mode == Mode.ADD ? 1 : share, Double::sum);
        }
        if (shares.size() == 1 && mode != Mode.ADD) {
            shares.replaceAll((estimate, share) -> 1.0);
        }
        double value = 0;
        double error = 0;
        for (Map.Entry<Coordinate, Double> share : shares.entrySet()) {
            value += share.getValue() * share.getKey().value();
            double times = mode == Mode.ADD ? Math.sqrt(share.getValue()) : share.getValue();
            error = Math.hypot(error, times * share.getKey().plus());
        }
        boolean negativesKnown = runs.stream().allMatch(run -> run.totals().negative() != null);
        return new Totals(all, negativesKnown ? negative : null, value, error);
    }

    private String joined(String key, String old, String more) {
        return switch (key) {
            case HistogramSet.ORIGINS -> old + " " + more;
            case HistogramSet.CARD -> mode == Mode.ADD ? old.stripTrailing() + "\n---\n" + more : old;
            case HistogramSet.SETUP, HistogramSet.WARNING, HistogramSet.GENERATOR ->
                old.equals(more)
                        ? old
                        : Stream.concat(old.lines(), more.lines()).distinct().collect(Collectors.joining("\n"));
            default -> old;
        };
    }
}
