package org.laddermc.histo.internal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Totals;

/**
 * The words of a recipe, and the factor by which it scales raw sums.
 *
 * @param sources paths of raw sums, without {@code /RAW}
 */
public record Instruction(Step step, double factor, List<String> sources) {
    /** A flavour counts if it has more than this share of the other's cross section, and so is no stray. */
    private static final double STRAY = 0.1;

    /** What is done with the sources. */
    public enum Step {
        COPY(1),
        SCALE(1),
        PER_FLAVOUR(3),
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

    /** Copies and checks the sources. */
    public Instruction {
        if (sources.size() != step.sources || !Double.isFinite(factor)) {
            throw new IllegalArgumentException(
                    "the recipe " + step.word() + " needs a finite number and " + step.sources + " path(s)");
        }
        for (String source : sources) {
            if (source.chars().anyMatch(Character::isWhitespace)) {
                throw new IllegalArgumentException("the path '" + source + "' must not hold spaces");
            }
        }
        sources = List.copyOf(sources);
    }

    /** Reads what {@link #toString} wrote. */
    public static Instruction parse(String text) {
        List<String> words = List.of(text.strip().split("\\s+", -1));
        for (Step step : Step.values()) {
            if (step.word().equals(words.get(0)) && words.size() > 2) {
                return new Instruction(step, Double.parseDouble(words.get(1)), words.subList(2, words.size()));
            }
        }
        throw new IllegalArgumentException("the recipe '" + text + "' is not known to this version");
    }

    /** Returns one stream's result over its first source, unless the result is a quotient of two. */
    public OptionalDouble scale(Function<String, Binned> raw, Totals totals, int stream) {
        double picobarns = factor * totals.picobarnsPerWeight();
        return switch (step) {
            case COPY -> OptionalDouble.of(factor);
            case SCALE, PER_BIN -> OptionalDouble.of(picobarns);
            case PER_FLAVOUR -> {
                double one = Math.abs(raw.apply(sources.get(1)).integral(0, true));
                double other = Math.abs(raw.apply(sources.get(2)).integral(0, true));
                yield OptionalDouble.of(picobarns / (Math.min(one, other) > STRAY * Math.max(one, other) ? 2 : 1));
            }
            case NORMALISE, NORMALISE_IN_RANGE -> {
                double area = raw.apply(sources.get(1)).integral(stream, step == Step.NORMALISE);
                yield OptionalDouble.of(area == 0 ? 0 : factor / area);
            }
            case RATIO, EFFICIENCY, ASYMMETRY -> OptionalDouble.empty();
        };
    }

    @Override
    public String toString() {
        return step.word() + " " + factor + " " + String.join(" ", sources);
    }
}
