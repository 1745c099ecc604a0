package org.laddermc.histo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.conventions.StatedCrossSections;
import org.laddermc.histo.internal.ScaledBy;
import org.laddermc.io.InputException;

/** Merges what Rivet's files hold beside raw histograms: results without a recipe, and sums over labelled bins. */
final class ForeignResults {
    private static final String BEAMS = "/TMP/_BEAMPZ";

    private final Merger.Mode mode;
    private final Map<String, ForeignResult> results = new LinkedHashMap<>();
    private final Map<String, LinearSum> labelledSums = new LinkedHashMap<>();
    private final Map<String, Item> firstItems = new LinkedHashMap<>();
    private String firstFile = "";
    private @Nullable LinearSum crossSections;

    ForeignResults(Merger.Mode mode) {
        this.mode = mode;
    }

    /** Refuses a file that has other such items than the first, or other beams. */
    void check(String file, HistogramSet set) {
        List<Item> items = itemsOf(set);
        for (Item item : items) {
            if (item.content() instanceof Binned
                    && ScaledBy.of(item).length == 0
                    && rawOf(item, set).isEmpty()) {
                throw new InputException(
                        file + ": " + item.path() + " does not say how it was normalised, so it cannot be merged");
            }
        }
        if (firstFile.isEmpty()) {
            firstFile = file;
            items.forEach(item -> firstItems.put(item.path(), item));
        }
        for (Item item : items) {
            Item first = firstItems.get(item.path());
            if (first == null) {
                throw new InputException(file + ": has Rivet's " + item.path() + ", which " + firstFile + " lacks");
            } else if (!new LinearSum(first.content()).accepts(item.content())) {
                throw new InputException(file + ": " + item.path() + " has other bins than in " + firstFile);
            } else if (item.path().equals(BEAMS)
                    && mode != Merger.Mode.FORCED
                    && differ(item.content().points(0), first.content().points(0))) {
                throw new InputException(file + ": has other beams than " + firstFile);
            }
        }
        if (items.size() < firstItems.size()) {
            List<String> lacking = new ArrayList<>(firstItems.keySet());
            items.forEach(item -> lacking.remove(item.path()));
            throw new InputException(file + ": lacks Rivet's " + lacking.get(0) + ", which " + firstFile + " has");
        }
    }

    /** Adds a file that has passed {@link #check}; {@code unit} is the factor on its weights. */
    void add(HistogramSet set, Totals totals, double unit) {
        PointSet stated = StatedCrossSections.of(set, totals);
        if (crossSections == null) {
            crossSections = new LinearSum(stated);
        }
        crossSections.add(stated, mode == Merger.Mode.ADD ? 1 : (double) totals.events());
        // Added processes count by each stream's own cross section.
        double[] units = IntStream.range(0, set.weightNames().size())
                .mapToDouble(stream -> mode == Merger.Mode.ADD
                                && stream < stated.streams()
                                && totals.all().sumW(0, stream) != 0
                        ? stated.points(stream).get(0).measured().value()
                                / totals.all().sumW(0, stream)
                        : unit)
                .toArray();
        for (Item item : itemsOf(set)) {
            if (item.isRaw() || item.path().equals(BEAMS)) {
                continue;
            }
            Content raw = rawOf(item, set).orElse(null);
            // Rivet 4 keeps only a profile's means as its result.
            boolean profile =
                    raw instanceof Profile1D && Arrays.stream(ScaledBy.of(item)).allMatch(scale -> scale == 1);
            Item result = raw != null && profile ? new Item(item.path(), raw, item.annotations()) : item;
            results.computeIfAbsent(item.path(), path -> new ForeignResult(result))
                    .add(result, raw, totals, units);
            if (raw instanceof PointSet && ScaledBy.of(item).length > 0) {
                labelledSums
                        .computeIfAbsent(Item.RAW + item.path(), path -> new LinearSum(raw))
                        .add(raw, unit);
            }
        }
    }

    /** Returns the cross section of each stream, merged from those that the files state. */
    Content crossSections() {
        LinearSum sum = Objects.requireNonNull(crossSections);
        return mode == Merger.Mode.ADD ? sum.total() : sum.mean();
    }

    /** Returns the merged items. */
    Stream<Item> items() {
        return firstItems.values().stream().flatMap(first -> merged(first).stream());
    }

    /** Returns a line on the results that only Rivet can make again, if there are any. */
    Stream<String> cautions() {
        List<String> inexact = results.entrySet().stream()
                .filter(result -> !result.getValue().isExact())
                .map(Map.Entry::getKey)
                .toList();
        return inexact.stream()
                .limit(1)
                .map(path -> "results that Rivet computed from others, such as ratios, are "
                        + (mode == Merger.Mode.ADD ? "left out" : "averaged over the runs") + " (" + path
                        + (inexact.size() > 1 ? " and " + (inexact.size() - 1) + " more" : "")
                        + "); rivet-merge computes them again");
    }

    /** The output of rivet-merge may not know its beams. */
    private static boolean differ(List<Point> beams, List<Point> others) {
        return !beams.isEmpty() && !others.isEmpty() && !beams.equals(others);
    }

    private Optional<Item> merged(Item first) {
        ForeignResult result = results.get(first.path());
        if (result != null) {
            return result.result(mode);
        }
        LinearSum sum = labelledSums.get(first.path());

        return Optional.of(sum == null ? first : new Item(first.path(), sum.total(), first.annotations()));
    }

    private static List<Item> itemsOf(HistogramSet set) {
        return set.items().stream()
                .filter(item -> item.isRaw()
                        ? item.content() instanceof PointSet
                        : !item.annotations().containsKey(Item.RECIPE))
                .toList();
    }

    private static Optional<Content> rawOf(Item result, HistogramSet set) {
        return set.find(Item.RAW + result.path()).map(Item::content);
    }
}
