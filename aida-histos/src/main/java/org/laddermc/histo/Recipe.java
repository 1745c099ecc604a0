package org.laddermc.histo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a result follows from raw sums. Files keep it as text beside the result, such as
 * {@code normalise 1.0 /MC_Z/pt /MC_Z/pt}, so that merged runs are finished again without the analysis' code. Sources
 * are paths of raw sums, without {@code /RAW}. Each weight stream is finished on its own.
 */
public final class Recipe {
    private enum Step {
        COPY(1),
        SCALE(1),
        PER_BIN(1),
        NORMALISE(2),
        NORMALISE_IN_RANGE(2),
        RATIO(2),
        EFFICIENCY(2),
        ASYMMETRY(2);

        private final int sources;

        Step(int sources) {
            this.sources = sources;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Step step;
    private final double factor;
    private final List<String> sources;

    private Recipe(Step step, double factor, String... sources) {
        if (sources.length != step.sources || !Double.isFinite(factor)) {
            throw new IllegalArgumentException(
                    "the recipe " + step.word() + " needs a finite number and " + step.sources + " path(s)");
        }
        for (String source : sources) {
            if (source.chars().anyMatch(Character::isWhitespace)) {
                throw new IllegalArgumentException("the path '" + source + "' must not hold spaces");
            }
        }
        this.step = step;
        this.factor = factor;
        this.sources = List.of(sources);
    }

    /** Leaves the sums as they are, as a profile needs. */
    public static Recipe copy(String source) {
        return new Recipe(Step.COPY, 1, source);
    }

    /** Scales to picobarns, times a factor. */
    public static Recipe crossSection(String source, double factor) {
        return new Recipe(Step.SCALE, factor, source);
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
        String[] words = text.strip().split("\\s+", -1);
        for (Step step : Step.values()) {
            if (step.word().equals(words[0]) && words.length > 2) {
                return new Recipe(step, Double.parseDouble(words[1]), Arrays.copyOfRange(words, 2, words.length));
            }
        }
        throw new IllegalArgumentException("the recipe '" + text + "' is not known to this version");
    }

    Content apply(Function<String, Binned> raw, Totals totals) {
        Binned a = raw.apply(sources.get(0));
        Binned b = raw.apply(sources.get(sources.size() - 1));
        double picobarns = factor * totals.picobarnsPerWeight();
        return switch (step) {
            case COPY -> scaled(a, stream -> factor);
            case SCALE -> scaled(a, stream -> picobarns);
            case NORMALISE, NORMALISE_IN_RANGE ->
                scaled(a, stream -> {
                    double area = b.integral(stream, step == Step.NORMALISE);
                    return area == 0 ? 0 : factor / area;
                });
            case PER_BIN -> binByBin(a, b, picobarns, (x, x2, y, y2) -> Coordinate.of(x, Math.sqrt(x2)));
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
        return other instanceof Recipe recipe
                && step == recipe.step
                && Double.compare(factor, recipe.factor) == 0
                && sources.equals(recipe.sources);
    }

    @Override
    public int hashCode() {
        return step.word().hashCode() + 31 * sources.hashCode();
    }

    @Override
    public String toString() {
        return step.word() + " " + factor + " " + String.join(" ", sources);
    }
}
