package org.laddermc.gen.internal.ladder;

import java.util.function.ObjDoubleConsumer;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;

/**
 * The term of first order in a {@link BackwardLadder}, for checks against fixed order. It makes the ladder's own trials
 * and decisions, but the parton stays as it is after each rung, so there is no Sudakov factor.
 */
public record FirstOrderProbe(LadderTables tables, RungRule rule, Beam beam, RandomStream random) {
    /**
     * Draws the first-order rungs of a parton of the hard process.
     *
     * @param t the logarithm of the hard scale squared
     * @param rungs takes each with the factor that moves its ratio of densities to the hard scale, and takes {@code
     *     ladder.alpha-s-scale} out of its coupling
     */
    public void draw(int parton, double x, double t, ObjDoubleConsumer<Rung> rungs) {
        Descent descent = new Descent(tables);
        descent.scale(Math.exp(t), t);
        descent.parton(beam.flavour(parton), x);
        LadderDensities.Slice hard = tables.densities().at(t);
        while (descent.next(random)) {
            Branching trial = descent.draw(random);
            if (trial != null && rule.acceptsAtFirstOrder(trial, random.uniform())) {
                Rung rung = new Rung(
                        trial.splitting(),
                        parton,
                        trial.parentOf(parton, beam, random),
                        trial.z(),
                        trial.mu2(),
                        trial.kt2(),
                        x,
                        x / trial.z(),
                        random.azimuth(),
                        true,
                        Rung.Kind.FIRST_ORDER);
                double densities = ratio(hard, rung) / ratio(tables.densities().at(descent.t()), rung);
                double scale2 = trial.couplingScale2();
                rungs.accept(
                        rung,
                        densities
                                * tables.centralCoupling().at(scale2)
                                / tables.coupling().at(scale2));
            }
        }
    }

    private double ratio(LadderDensities.Slice densities, Rung rung) {
        return densities.xf(beam.flavour(rung.parent()), rung.xParent())
                / densities.xf(beam.flavour(rung.daughter()), rung.x());
    }
}
