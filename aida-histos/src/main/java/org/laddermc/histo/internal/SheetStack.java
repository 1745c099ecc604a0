package org.laddermc.histo.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Counter;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Totals;
import org.laddermc.histo.conventions.StatedCrossSections;

/** Gathers the objects of a file, each a {@link Sheet}, into a set with weight streams and totals. */
public final class SheetStack {
    private final Map<String, Item> sheets = new LinkedHashMap<>();
    private final Budget budget;

    /** Starts with no object; what is added is charged to the budget. */
    public SheetStack(Budget budget) {
        this.budget = budget;
    }

    /**
     * Adds an object of one stream.
     *
     * @throws IllegalArgumentException if its path has been used
     */
    public void add(String path, Content content, Map<String, String> annotations) {
        Map<String, String> notes = new HashMap<>(annotations);
        notes.values().removeIf(String::isEmpty);
        String line = path.replaceAll("\\p{Cc}", " ");
        Item item = new Item(line.startsWith("/") ? line : "/" + line, content, notes);
        budget.keep(item);
        if (sheets.putIfAbsent(item.path(), item) != null) {
            throw new IllegalArgumentException(
                    item.path() + " appears a second time; to join runs, use 'laddermc merge'");
        }
    }

    /** Returns the set, with a caution for its users unless that is empty. */
    public HistogramSet build(String warning) {
        Item run = sheets.remove(Sheet.RUN);
        Map<String, String> notes = new HashMap<>(run == null ? Map.of() : run.annotations());
        String declared = notes.remove(Sheet.WEIGHTS);
        List<String> names = declared == null ? namesFound() : declared.lines().toList();
        Map<String, Item> items = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        for (Item sheet : sheets.values()) {
            items.put(sheet.path(), withVariations(sheet, names, used));
        }
        items.keySet().removeAll(used);
        HistogramSet.Builder set = HistogramSet.builder(names);
        Content stated = content(items, Sheet.CROSS_SECTION);
        notes.remove(StatedCrossSections.KEY);
        Totals totals = takeTotals(items);
        if (totals != null && stated != null) {
            set.totals(totals).annotate(StatedCrossSections.KEY, StatedCrossSections.note(stated, totals));
        }
        notes.merge(HistogramSet.WARNING, warning, (old, more) -> (old + "\n" + more).strip());
        notes.forEach(set::annotate);
        items.values().forEach(set::add);
        return set.build();
    }

    /** A path that ends in brackets is a variation only if the path before them exists, unlike "mass [GeV]". */
    private List<String> namesFound() {
        Set<String> names = new LinkedHashSet<>();
        for (String path : sheets.keySet()) {
            int open = path.indexOf('[');
            if (open > 0 && path.endsWith("]") && sheets.containsKey(path.substring(0, open))) {
                names.add(path.substring(open + 1, path.length() - 1));
            }
        }
        List<String> all = new ArrayList<>(List.of(HistogramSet.NOMINAL));
        all.addAll(names);
        return all;
    }

    /** An object that lacks a variation, or whose variations have other bins, stays as separate objects. */
    private Item withVariations(Item nominal, List<String> names, Set<String> used) {
        List<Item> streams = new ArrayList<>(List.of(nominal));
        for (String name : names.subList(1, names.size())) {
            Item variation = sheets.get(nominal.path() + "[" + name + "]");
            if (variation == null || !alike(nominal.content(), variation.content())) {
                return nominal;
            }
            streams.add(variation);
        }
        if (streams.size() == 1) {
            return nominal;
        }
        streams.subList(1, streams.size()).forEach(variation -> used.add(variation.path()));
        return new Item(nominal.path(), stacked(streams), nominal.annotations());
    }

    private static boolean alike(Content a, Content b) {
        if (a instanceof PointSet first && b instanceof PointSet second) {
            return first.dimension() == second.dimension();
        }
        return a instanceof Binned first && b instanceof Binned second && first.matches(second);
    }

    private static Content stacked(List<Item> streams) {
        if (streams.get(0).content() instanceof PointSet first) {
            return new PointSet(
                    first.dimension(),
                    streams.stream().map(item -> item.content().points(0)).toList());
        }
        Binned all = ((Binned) streams.get(0).content()).empty(streams.size());
        for (int stream = 0; stream < streams.size(); stream++) {
            Binned one = (Binned) streams.get(stream).content();
            for (int cell = 0; cell < one.cells(); cell++) {
                all.set(cell, stream, one.entries(cell), one.sums(cell, 0));
            }
        }
        return all;
    }

    private static @Nullable Totals takeTotals(Map<String, Item> items) {
        if (!(content(items, Sheet.EVENTS) instanceof Counter all)
                || !(content(items, Sheet.CROSS_SECTION) instanceof PointSet crossSection)
                || crossSection.points(0).size() != 1) {
            return null;
        }
        Coordinate picobarns = crossSection.points(0).get(0).measured();
        if (!Double.isFinite(picobarns.value()) || !Double.isFinite(all.sumW(0, 0))) {
            return null;
        }
        Counter negative = content(items, Sheet.NEGATIVE_EVENTS) instanceof Counter counter ? counter : null;
        for (String path : List.of(Sheet.EVENTS, Sheet.CROSS_SECTION, Sheet.NEGATIVE_EVENTS)) {
            items.remove(path);
            items.remove(Item.RAW + path);
        }
        return new Totals(all, negative, picobarns.value(), (picobarns.minus() + picobarns.plus()) / 2);
    }

    private static @Nullable Content content(Map<String, Item> items, String path) {
        // Rivet 4 keeps the count of events only in the raw copy.
        Item item = items.getOrDefault(Item.RAW + path, items.get(path));
        return item == null ? null : item.content();
    }
}
