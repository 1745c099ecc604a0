package org.laddermc.analysis.card;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.FourVector;

/** An expression, or a part of one, that is ready to be evaluated. */
public sealed interface Term {
    /**
     * A number, which is NaN in an event that lacks it. A condition is 1 or 0.
     *
     * @param symbol its name in LaTeX, or nothing if it has none
     * @param unit its unit, or nothing if it has none or that is not known
     */
    record Scalar(ToDoubleFunction<Observed> value, boolean condition, String symbol, String unit) implements Term {
        static Scalar of(ToDoubleFunction<Observed> value) {
            return new Scalar(value, false, "", "");
        }

        static Scalar when(Predicate<Observed> test) {
            return new Scalar(event -> test.test(event) ? 1 : 0, true, "", "");
        }

        /** Returns its value in an event. */
        public double in(Observed event) {
            return value.applyAsDouble(event);
        }
    }

    /**
     * A momentum, which is null in an event that lacks it.
     *
     * @param members what may follow it after a dot, besides the properties of every momentum
     */
    record Momentum(Function<Observed, @Nullable FourVector> value, String symbol, Map<String, Term> members)
            implements Term {
        Momentum(Function<Observed, @Nullable FourVector> value, String symbol) {
            this(value, symbol, Map.of());
        }

        @Nullable
        FourVector in(Observed event) {
            return value.apply(event);
        }
    }
}
