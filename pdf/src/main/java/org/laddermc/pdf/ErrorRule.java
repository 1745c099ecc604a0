package org.laddermc.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.pdf.internal.grid.Metadata;

/**
 * A set's {@code ErrorType} (arXiv:1412.7420, section 6): a rule for the members after the central one, then any
 * parameter variations, whose members come last. Those joined by {@code +} add in quadrature and those joined by
 * {@code *} form an envelope. Each has two members, or one if its name starts with {@code #} or, to be mirrored about
 * the centre, with {@code $}.
 */
record ErrorRule(String name, String core, int coreMembers, List<List<String>> variations, double confidenceLevel) {
    private static final List<String> CORES = List.of("replicas", "hessian", "symmhessian");

    static ErrorRule of(Metadata info, int size) {
        double level = info.has("ErrorConfLevel") ? info.number("ErrorConfLevel") : -1;
        return of(info.text("ErrorType", ""), level, size, info::error);
    }

    /** A negative level means one sigma. {@code error} makes the exception from a key and a complaint about it. */
    static ErrorRule of(String type, double level, int size, BiFunction<String, String, InputException> error) {
        String name = type.toLowerCase(Locale.ROOT).replace(" ", "");
        List<String> parts = List.of(name.split("\\+", -1));
        String core = parts.get(0);
        if (!CORES.contains(core)) {
            throw error.apply("ErrorType", "must start with one of " + CORES + ", but is " + Failures.quote(type));
        }
        List<List<String>> variations = parts.stream()
                .skip(1)
                .map(part -> List.of(part.split("\\*", -1)))
                .toList();
        int varied = variations.stream()
                .flatMap(List::stream)
                .mapToInt(ErrorRule::members)
                .sum();
        int coreMembers = size - 1 - varied;
        if (coreMembers < (core.equals("symmhessian") ? 1 : 2) || core.equals("hessian") && coreMembers % 2 != 0) {
            throw error.apply("ErrorType", Failures.quote(type) + " does not fit a set of " + size + " members");
        }
        if (core.equals("replicas") || level < 0) {
            return new ErrorRule(name, core, coreMembers, variations, Uncertainty.ONE_SIGMA);
        }
        if (!(level >= 1 && level < 100)) {
            throw error.apply("ErrorConfLevel", "must be in per cent, from 1 to below 100");
        }
        return new ErrorRule(name, core, coreMembers, variations, level);
    }

    Uncertainty combine(double[] values) {
        Uncertainty fit =
                switch (core) {
                    case "replicas" -> replicas(values);
                    case "hessian" -> hessian(values);
                    default -> symmetric(values[0], Math.sqrt(squaredDistances(values, values[0])));
                };
        double plus = fit.plus();
        double minus = fit.minus();
        int member = coreMembers + 1;
        for (List<String> envelope : variations) {
            double up = 0;
            double down = 0;
            for (String variation : envelope) {
                for (int i = 0; i < members(variation); i++) {
                    double shift = values[member++] - fit.central();
                    up = Math.max(up, variation.startsWith("$") ? Math.abs(shift) : shift);
                    down = Math.max(down, variation.startsWith("$") ? Math.abs(shift) : -shift);
                }
            }
            plus = Math.hypot(plus, up);
            minus = Math.hypot(minus, down);
        }
        return new Uncertainty(fit.central(), plus, minus, confidenceLevel, name);
    }

    private Uncertainty replicas(double[] values) {
        double mean = Arrays.stream(values, 1, coreMembers + 1).sum() / coreMembers;
        return symmetric(mean, Math.sqrt(squaredDistances(values, mean) / (coreMembers - 1)));
    }

    private Uncertainty hessian(double[] values) {
        double plus = 0;
        double minus = 0;
        for (int member = 1; member < coreMembers; member += 2) {
            double one = values[member] - values[0];
            double other = values[member + 1] - values[0];
            plus = Math.hypot(plus, Math.max(0, Math.max(one, other)));
            minus = Math.hypot(minus, Math.min(0, Math.min(one, other)));
        }
        return new Uncertainty(values[0], plus, minus, confidenceLevel, name);
    }

    private Uncertainty symmetric(double central, double error) {
        return new Uncertainty(central, error, error, confidenceLevel, name);
    }

    private double squaredDistances(double[] values, double centre) {
        return Arrays.stream(values, 1, coreMembers + 1)
                .map(value -> (value - centre) * (value - centre))
                .sum();
    }

    private static int members(String variation) {
        return variation.startsWith("#") || variation.startsWith("$") ? 1 : 2;
    }
}
