package org.laddermc.gen.internal.weight;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.laddermc.gen.internal.sampling.Workers;
import org.laddermc.io.Numbers;

/**
 * Finds the variations that reweighting cannot give in full. No event is made where the nominal density of a flavour
 * is zero, as it is where a fit turns negative, so whatever a variation has there is lost.
 */
final class Coverage {
    private static final int POINTS = 1597;

    /** The Fibonacci number before {@link #POINTS}, with which the points fill the square evenly. */
    private static final int STRIDE = 987;

    /** A smaller loss is below the generator's own difference from fixed order. */
    private static final double WORTH_A_WORD = 0.005;

    private Coverage() {}

    /** Returns a warning, if one is due. */
    static Optional<String> warning(
            TabulatedPdfs nominal, Variations variations, Function<TabulatedPdfs, BornDensity> densities, int threads) {
        List<Double> losses = Workers.map(
                threads,
                variations.inputs().size(),
                index -> loss(
                        densities.apply(nominal),
                        densities.apply(variations.inputs().get(index))));
        long count = losses.stream().filter(loss -> loss > WORTH_A_WORD).count();
        if (count == 0) {
            return Optional.empty();
        }
        double worst = losses.stream()
                .filter(loss -> loss > WORTH_A_WORD)
                .max(Double::compare)
                .orElseThrow();
        return Optional.of("the weight " + variations.weights().names().get(losses.indexOf(worst)) + " misses "
                + Numbers.rounded(100 * worst, 2) + "% of its cross section"
                + (count > 1 ? ", and " + (count - 1) + " more miss less" : "")
                + ": no events are made where the nominal PDF is zero or negative; make a run of its own for it");
    }

    private static double loss(BornDensity nominal, BornDensity varied) {
        double all = 0;
        double lost = 0;
        for (int i = 0; i < POINTS; i++) {
            double[] unit = {(i + 0.5) / POINTS, (i * STRIDE % POINTS + 0.5) / POINTS};
            BornDensity.Point point = varied.at(unit);
            if (point != null && point.value() > 0) {
                double density = point.value() / point.bias();
                all += density;
                lost += density
                        * point.terms()
                                .shareOutside(
                                        Objects.requireNonNull(nominal.at(unit)).terms());
            }
        }
        return lost / all;
    }
}
