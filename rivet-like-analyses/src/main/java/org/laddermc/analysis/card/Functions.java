package org.laddermc.analysis.card;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.laddermc.analysis.card.Term.Momentum;
import org.laddermc.analysis.card.Term.Scalar;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.event.FourVector;

/** The functions of expressions. They use {@link StrictMath}, so that every machine fills the same bins. */
final class Functions {
    private static final Map<String, DoubleUnaryOperator> OF_ONE = new TreeMap<>(Map.ofEntries(
            Map.entry("abs", Math::abs),
            Map.entry("sign", Math::signum),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", StrictMath::exp),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("sinh", StrictMath::sinh),
            Map.entry("cosh", StrictMath::cosh),
            Map.entry("tanh", StrictMath::tanh),
            Map.entry("floor", Math::floor)));
    private static final Map<String, DoubleBinaryOperator> OF_TWO = new TreeMap<>(Map.of(
            "min",
            Math::min,
            "max",
            Math::max,
            "pow",
            Functions::power,
            "atan2",
            StrictMath::atan2,
            "hypot",
            StrictMath::hypot));
    private static final Map<String, OfMomenta> OF_MOMENTA = new TreeMap<>(Map.of(
            "dphi", new OfMomenta("\\Delta\\phi", "", Separation::deltaPhi),
            "deta", new OfMomenta("\\Delta\\eta", "", (a, b) -> Math.abs(a.eta() - b.eta())),
            "dy", new OfMomenta("\\Delta y", "", (a, b) -> Math.abs(a.rapidity() - b.rapidity())),
            "dr", new OfMomenta("\\Delta R", "", Separation::deltaR),
            "mt", new OfMomenta("m_T", "GeV", Separation::transverseMass)));

    private record OfMomenta(String symbol, String unit, ToDoubleBiFunction<FourVector, FourVector> value) {}

    private Functions() {}

    static List<String> names() {
        return Stream.of(OF_ONE, OF_TWO, OF_MOMENTA)
                .flatMap(kind -> kind.keySet().stream())
                .toList();
    }

    static Map<String, String> help() {
        Map<String, String> help = new LinkedHashMap<>();
        help.put("of a number", String.join(", ", OF_ONE.keySet()));
        help.put("of two numbers", String.join(", ", OF_TWO.keySet()));
        help.put("of two momenta", String.join(", ", OF_MOMENTA.keySet()) + "; none is negative");
        help.put("arithmetic", "+ - * / ^, and GeV or TeV after a number");
        help.put("conditions", "< <= > >= == !=, as in 66 < boson.mass < 116; and, or, not");
        return help;
    }

    /** Returns words for the arguments that a function takes. */
    static String takes(String name) {
        return OF_ONE.containsKey(name) ? "one number" : OF_TWO.containsKey(name) ? "two numbers" : "two momenta";
    }

    /** Returns a function's value, or nothing if it does not take such arguments. */
    static Optional<Scalar> call(String name, List<Term> arguments) {
        DoubleUnaryOperator one = OF_ONE.get(name);
        if (one != null && arguments.size() == 1 && arguments.get(0) instanceof Scalar x) {
            boolean size = name.equals("abs");
            String symbol = x.symbol().isEmpty()
                    ? ""
                    : size ? "|" + x.symbol() + "|" : "\\mathrm{" + name + "}(" + x.symbol() + ")";
            return Optional.of(
                    new Scalar(event -> one.applyAsDouble(x.in(event)), false, symbol, size ? x.unit() : ""));
        }
        if (arguments.size() != 2) {
            return Optional.empty();
        }
        DoubleBinaryOperator two = OF_TWO.get(name);
        if (two != null && arguments.get(0) instanceof Scalar x && arguments.get(1) instanceof Scalar y) {
            return Optional.of(combine(two, x, y, !name.equals("pow") && !name.equals("atan2")));
        }
        OfMomenta pair = OF_MOMENTA.get(name);
        if (pair != null && arguments.get(0) instanceof Momentum a && arguments.get(1) instanceof Momentum b) {
            return Optional.of(new Scalar(
                    event -> {
                        FourVector p = a.in(event);
                        FourVector q = b.in(event);
                        return p == null || q == null ? Double.NaN : pair.value.applyAsDouble(p, q);
                    },
                    false,
                    pair.symbol + "(" + a.symbol() + "," + b.symbol() + ")",
                    pair.unit));
        }
        return Optional.empty();
    }

    static Scalar combine(DoubleBinaryOperator operator, Scalar x, Scalar y, boolean keepsUnit) {
        String unit = keepsUnit && x.unit().equals(y.unit()) ? x.unit() : "";
        return new Scalar(event -> operator.applyAsDouble(x.in(event), y.in(event)), false, "", unit);
    }

    static Momentum sum(Momentum a, Momentum b, boolean plus) {
        return new Momentum(
                event -> {
                    FourVector p = a.in(event);
                    FourVector q = b.in(event);
                    return p == null || q == null ? null : plus ? p.plus(q) : p.minus(q);
                },
                a.symbol() + (plus ? "+" : "-") + b.symbol());
    }

    static double power(double base, double exponent) {
        return exponent == 2 ? base * base : Double.isNaN(base) ? base : StrictMath.pow(base, exponent);
    }
}
