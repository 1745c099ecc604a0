package org.laddermc.histo.internal.yoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Content;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Totals;
import org.laddermc.histo.conventions.RivetNames;
import org.laddermc.histo.internal.Instruction;
import org.laddermc.histo.internal.ScaledBy;
import org.laddermc.histo.internal.Sets;

/**
 * {@code rivet-merge} finishes the sums under {@code /RAW} with Rivet's own routine. Where that expects other sums than
 * ours, a YODA file has ours under {@code /_SUMS}, and under {@code /RAW} those from which Rivet 4 makes our results.
 */
final class RivetSums {
    private static final String OURS = "/_SUMS";
    private static final Map<String, String> MARK = Map.of("For", "rivet-merge");

    private static final String CDF_PT = "CDF_2000_S4155203";
    private static final Pattern D0_SUMS = Pattern.compile("/(D0_2008_S7837160)/(plus|minus)([123])");
    /** The sums from which Rivet makes D0's first, second and third column. */
    private static final List<String> D0_RANGES = List.of("25_35", "35", "25");
    /** Rivet's routine divides by bins of Q² that ours does not use, or keeps a kind of object that YODA 1 lacks. */
    private static final Pattern NO_COUNTERPART =
            Pattern.compile("/HERA_2015_I1377206/.*|/CDF_2009_I856131/d01-x01-y01|/MC_XS/XS");
    /** Tables that are the shapes of other tables here, and have sums of their own in Rivet. */
    private static final Pattern SHAPES = Pattern.compile("/ATLAS_2015_I1408516/d(1[7-9]|2[0-8])-.*");

    private final HistogramSet set;
    private final Totals totals;
    private final List<Item> forRivet = new ArrayList<>();

    private RivetSums(HistogramSet set, Totals totals) {
        this.set = set;
        this.totals = totals;
    }

    /** Returns the set as a file holds it. */
    static HistogramSet add(HistogramSet set) {
        if (set.totals().isEmpty() || set.results().stream().noneMatch(RivetSums::hasRecipe)) {
            return set;
        }
        RivetSums sums = new RivetSums(set, set.totals().get());
        List<Item> items = new ArrayList<>();
        for (Item item : set.items()) {
            boolean moved = item.isRaw()
                    && item.content() instanceof Histogram1D raw
                    && sums.replaces(item.path().substring(Item.RAW.length()), raw);
            items.add(moved ? moved(item, Item.RAW, OURS) : item);
        }
        set.results().stream()
                .filter(item -> SHAPES.matcher(item.path()).matches())
                .forEach(sums::offerSource);
        items.addAll(sums.forRivet);
        return Sets.withItems(set, items);
    }

    /** Undoes {@link #add}. */
    static HistogramSet remove(HistogramSet set) {
        return Sets.withItems(
                set,
                set.items().stream()
                        .filter(item -> !item.annotations().entrySet().containsAll(MARK.entrySet()))
                        .map(item -> item.path().startsWith(OURS + "/") ? moved(item, OURS, Item.RAW) : item)
                        .toList());
    }

    private static boolean hasRecipe(Item item) {
        return item.annotations().containsKey(Item.RECIPE);
    }

    private static Item moved(Item item, String from, String to) {
        return new Item(to + item.path().substring(from.length()), item.content(), item.annotations());
    }

    /** Offers what Rivet needs of these sums, and returns whether they must make way. */
    private boolean replaces(String path, Histogram1D sums) {
        Matcher d0 = D0_SUMS.matcher(path);
        if (d0.matches()) {
            String range = D0_RANGES.get(Integer.parseInt(d0.group(3)) - 1);
            String name = "/TMP/dsigpm_deta_" + range + "_" + d0.group(2);
            offer("/" + d0.group(1) + name, sums);
            offer("/" + RivetNames.inRivet4(d0.group(1)) + name, sums);
            return false;
        }
        if (path.equals("/" + CDF_PT + "/d01-x01-y01")) {
            offer(path.replace(CDF_PT, RivetNames.inRivet4(CDF_PT)), sums);
            return false;
        }
        if (path.equals("/MC_XS/pmN")) {
            offer("/MC_XS/N", rebinned(sums, Axis.of(0, 1), cell -> 1, 1));
            return false;
        }
        if (path.equals("/CDF_2009_I856131/d02-x01-y01") && sums.axis().bins() > 1) {
            // Rivet 4 has the last two bins as one.
            int last = sums.axis().bins();
            double[] edges = Arrays.copyOf(sums.axis().edges(), last);
            edges[last - 1] = sums.axis().high(last);
            offer(path, rebinned(sums, Axis.of(edges), cell -> cell < last ? cell : cell - 1, 1));
        } else if (isOfOneFlavour(path)) {
            // Rivet takes a sample to have both flavours, and halves it.
            offer(path, rebinned(sums, sums.axis(), cell -> cell, 2));
        } else {
            return NO_COUNTERPART.matcher(path).matches();
        }
        return true;
    }

    private boolean isOfOneFlavour(String path) {
        Optional<Item> result =
                set.find(path).filter(item -> item.annotation(Item.RECIPE).startsWith("per-flavour "));
        double[] scales = result.map(item -> ScaledBy.byRecipe(item, set)).orElse(new double[0]);
        if (scales.length == 0) {
            return false;
        }
        double factor =
                Instruction.parse(result.orElseThrow().annotation(Item.RECIPE)).factor();
        return scales[0] / (factor * totals.picobarnsPerWeight()) > 0.75;
    }

    private void offerSource(Item shape) {
        if (set.find(Item.RAW + shape.path()).isEmpty() && ScaledBy.byRecipe(shape, set).length > 0) {
            String source =
                    Instruction.parse(shape.annotation(Item.RECIPE)).sources().get(0);
            set.find(Item.RAW + source).ifPresent(raw -> offer(shape.path(), raw.content()));
        }
    }

    private void offer(String path, Content sums) {
        forRivet.add(new Item(Item.RAW + path, sums, MARK));
    }

    /** Returns the sums in other cells, as if each weight had been multiplied by a factor. */
    private static Binned rebinned(Histogram1D sums, Axis axis, IntUnaryOperator cellOf, double factor) {
        Histogram1D copy = new Histogram1D(axis, sums.streams());
        for (int cell = 0; cell < sums.cells(); cell++) {
            for (int stream = 0; stream < sums.streams(); stream++) {
                double[] more = sums.sums(cell, stream);
                Arrays.setAll(more, m -> more[m] * (m == 1 ? factor * factor : factor));
                Cells.add(copy, cellOf.applyAsInt(cell), stream, sums.entries(cell), more);
            }
        }
        return copy;
    }
}
