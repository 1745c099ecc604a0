package org.laddermc.histo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.laddermc.histo.internal.Instruction;
import org.laddermc.histo.internal.Instruction.Step;

/**
 * How a result follows from raw sums. Files keep it as text beside the result, such as
 * {@code normalise 1.0 /MC_Z/pt /MC_Z/pt}, so that merged runs are finished again without the analysis' code. Sources
 * are paths of raw sums, without {@code /RAW}. Each weight stream is finished on its own.
 */
public final class Recipe {
    private final Instruction instruction;

    private Recipe(Instruction instruction) {
        this.instruction = instruction;
    }

    private Recipe(Step step, double factor, String... sources) {
        this(new Instruction(step, factor, List.of(sources)));
    }

    /** Leaves the sums as they are, as a profile needs. */
    public static Recipe copy(String source) {
        return new Recipe(Step.COPY, 1, source);
    }

    /** Scales to picobarns, times a factor. */
    public static Recipe crossSection(String source, double factor) {
        return new Recipe(Step.SCALE, factor, source);
    }

    /** As {@link #crossSection}, but halved if both counters, of the events of two flavours, hold more than strays. */
    public static Recipe crossSectionPerFlavour(String source, double factor, String one, String other) {
        return new Recipe(Step.PER_FLAVOUR, factor, source, one, other);
    }

    /** Gives points of the picobarns in each bin, times a factor, not divided by the bin's width. */
    public static Recipe crossSectionPerBin(String source, double factor) {
        return new Recipe(Step.PER_BIN, factor, source);
    }

    /** Scales to an area, which counts the underflow and overflow or does not. An empty histogram stays empty. */
    public static Recipe normalise(String source, double area, boolean overflows) {
        return normaliseTo(source, source, area, overflows);
    }

    /** Scales by the factor that would give another histogram or a counter the area. */
    public static Recipe normaliseTo(String source, String reference, double area, boolean overflows) {
        return new Recipe(overflows ? Step.NORMALISE : Step.NORMALISE_IN_RANGE, area, source, reference);
    }

    /** Gives points of factor × a / b, for histograms of different events; NaN where b is empty. */
    public static Recipe ratio(String a, String b, double factor) {
        return new Recipe(Step.RATIO, factor, a, b);
    }

    /** Gives points of factor × passed / all, where each event of {@code passed} is also in {@code all}. */
    public static Recipe efficiency(String passed, String all, double factor) {
        return new Recipe(Step.EFFICIENCY, factor, passed, all);
    }

    /** Gives points of factor × (a − b) / (a + b), for histograms of different events. */
    public static Recipe asymmetry(String a, String b, double factor) {
        return new Recipe(Step.ASYMMETRY, factor, a, b);
    }

    /** Reads what {@link #toString} wrote. */
    static Recipe parse(String text) {
        return new Recipe(Instruction.parse(text));
    }

    Content apply(Function<String, Binned> raw, Totals totals) {
        List<String> sources = instruction.sources();
        double factor = instruction.factor();
        Binned a = raw.apply(sources.get(0));
        Binned b = raw.apply(sources.get(sources.size() - 1));
        IntToDoubleFunction scale =
                stream -> instruction.scale(raw, totals, stream).orElseThrow();
        return switch (instruction.step()) {
            case COPY, SCALE, PER_FLAVOUR -> scaled(a, scale);
            case NORMALISE, NORMALISE_IN_RANGE ->
                totals.restsOnFewEvents() ? withAreaError(scaled(a, scale), a, b) : scaled(a, scale);
            case PER_BIN -> binByBin(a, b, scale.applyAsDouble(0), (x, x2, y, y2) -> Coordinate.of(x, Math.sqrt(x2)));
            case RATIO -> binByBin(a, b, factor, Recipe::quotient);
            case EFFICIENCY -> binByBin(a, b, factor, (x, x2, y, y2) -> share(x, x2, y - x, Math.max(0, y2 - x2)));
            case ASYMMETRY ->
                binByBin(
                        a,
                        b,
                        factor,
                        (x, x2, y, y2) -> Coordinate.of(
                                (x - y) / (x + y), 2 * share(x, x2, y, y2).plus()));
        };
    }

    /** Adds the error of the area, by which a histogram was divided, to each of its bins. */
    private Binned withAreaError(Binned result, Binned source, Binned reference) {
        boolean overflows = instruction.step() == Step.NORMALISE;
        boolean ownArea =
                instruction.sources().get(0).equals(instruction.sources().get(1));
        for (int stream = 0; stream < result.streams(); stream++) {
            double[] area = reference.total(stream, overflows);
            for (int cell = 0; cell < result.cells() && area[0] != 0; cell++) {
                double[] sums = result.sums(cell, stream);
                // A bin that is a part of the area moves with it.
                double share = ownArea && (overflows || result.inRange(cell)) ? source.sumW(cell, stream) / area[0] : 0;
                sums[1] = Math.max(0, sums[1] * (1 - 2 * share) + sums[0] * sums[0] * area[1] / (area[0] * area[0]));
                result.set(cell, stream, result.entries(cell), sums);
            }
        }
        return result;
    }

    private static Coordinate quotient(double a, double a2, double b, double b2) {
        return Coordinate.of(a / b, Math.sqrt(a2 * b * b + b2 * a * a) / (b * b));
    }

    /** Returns a / (a + b) for independent sums a and b with variances a2 and b2. */
    private static Coordinate share(double a, double a2, double b, double b2) {
        return Coordinate.of(a / (a + b), Math.sqrt(a2 * b * b + b2 * a * a) / ((a + b) * (a + b)));
    }

    private static Binned scaled(Binned source, IntToDoubleFunction factorOfStream) {
        Binned result = source.empty();
        result.add(
                source,
                IntStream.range(0, source.streams()).mapToDouble(factorOfStream).toArray());
        return result;
    }

    private interface Formula {
        Coordinate of(double a, double a2, double b, double b2);
    }

    private PointSet binByBin(Binned a, Binned b, double times, Formula formula) {
        if (!a.matches(b) || a instanceof Profile1D) {
            throw new IllegalArgumentException("the recipe '" + this + "' needs histograms with the same bins");
        }
        List<List<Point>> streams = new ArrayList<>();
        for (int stream = 0; stream < a.streams(); stream++) {
            int s = stream;
            streams.add(a.points(cell -> {
                Coordinate c = formula.of(a.sumW(cell, s), a.sumW2(cell, s), b.sumW(cell, s), b.sumW2(cell, s));
                return Double.isFinite(c.value())
                        ? Coordinate.of(times * c.value(), Math.abs(times) * c.plus())
                        : Coordinate.of(Double.NaN, Double.NaN);
            }));
        }
        return new PointSet(a.axes().size() + 1, streams);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Recipe recipe && instruction.equals(recipe.instruction);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return instruction.toString();
    }
}
