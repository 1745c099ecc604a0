package org.laddermc.histo;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.internal.ScaledBy;

/**
 * One result of Rivet's, over several runs. It has no recipe, but says by what its sums were scaled. Undoing that gives
 * sums that add, and the runs' factors show whether it is a cross section, a normalised shape or a plain count.
 */
final class ForeignResult {
    /** Rivet writes seven digits. */
    private static final double ROUNDING = 1e-5;

    private final Item first;
    private final LinearSum unscaled;
    private final LinearSum byEvents;
    /** For each stream, the sum of the runs' normalisations, in the merged run's unit of weight. */
    private final double[] norm;

    private double[] firstFactors = new double[0];
    private boolean stated = true;
    private boolean filled;
    private boolean plainCount = true;
    private boolean followsCrossSection = true;
    private boolean unitArea = true;

    ForeignResult(Item first) {
        this.first = first;
        unscaled = new LinearSum(first.content());
        byEvents = new LinearSum(first.content());
        norm = new double[first.content().streams()];
    }

    boolean accepts(Item item) {
        return unscaled.accepts(item.content());
    }

    /** Adds a run's result; {@code units} are the factors on the weights of that run's streams. */
    void add(Item item, @Nullable Content raw, Totals totals, double[] units) {
        if (item.content() instanceof PointSet) {
            byEvents.add(item.content(), (double) totals.events());
        }
        double[] scales = ScaledBy.of(item);
        if (scales.length == 0 || item.content() instanceof Profile1D) {
            stated &= item.content() instanceof Binned;
            scales = new double[norm.length];
            Arrays.fill(scales, 1);
        }
        boolean empty = isEmpty(raw == null ? item.content() : raw);
        filled |= !empty || raw instanceof Binned;
        // An empty histogram could not be normalised, and says nothing of the others' normalisation.
        if (scales[0] == 0 || (empty && scales[0] == 1)) {
            return;
        }
        double[] factors = scales.clone();
        Arrays.setAll(factors, stream -> factors[stream] == 0 ? 0 : units[stream] / factors[stream]);
        unscaled.add(item.content(), factors);
        Arrays.setAll(norm, stream -> norm[stream] + factors[stream]);
        firstFactors = firstFactors.length == 0 ? factors : firstFactors;
        plainCount &= scales[0] == 1 && (item.content() instanceof Profile1D || !isOne(totals.picobarnsPerWeight()));
        followsCrossSection &= isOne(factors[0] / firstFactors[0]);
        double scale = scales[0];
        unitArea &= raw instanceof Binned sums
                && (isOne(scale * sums.integral(0, true)) || isOne(scale * sums.integral(0, false)));
    }

    /** Returns whether it follows from its own sums, unlike a ratio, whose parts only the analysis knows. */
    boolean isExact() {
        return stated && filled;
    }

    /** Returns the merged result. One that is not exact is the mean by events, and is no part of a sum of processes. */
    Optional<Item> result(Merger.Mode mode) {
        if (!isExact()) {
            return mode == Merger.Mode.ADD
                    ? Optional.empty()
                    : Optional.of(new Item(first.path(), byEvents.mean(), first.annotations()));
        }
        boolean summed = mode == Merger.Mode.ADD && followsCrossSection && !unitArea;
        double[] scales = IntStream.range(0, norm.length)
                .mapToDouble(stream -> plainCount ? 1 : summed ? firstFactors[stream] : norm[stream])
                .map(divisor -> divisor == 0 ? 0 : 1 / divisor)
                .toArray();
        Item merged = new Item(first.path(), unscaled.times(scales), first.annotations());
        return Optional.of(
                merged.content() instanceof Profile1D ? ScaledBy.with(merged) : ScaledBy.with(merged, scales));
    }

    private static boolean isOne(double number) {
        return Math.abs(number - 1) < ROUNDING;
    }

    private static boolean isEmpty(Content content) {
        return content instanceof Binned sums
                ? sums.totalEntries(true) == 0
                : content.points(0).stream()
                        .noneMatch(point -> Math.abs(point.measured().value()) > 0);
    }
}
