package org.laddermc.gen.internal.ladder;

import org.jspecify.annotations.Nullable;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Jumpless;

/**
 * The rule of Drell–Yan, for one side. One rung moves the boson's rapidity toward its own beam by ln G (see {@link
 * SudakovFractions#rapidityFactor2}), and the Born density is built for that at first order only. So just the
 * fixed-order share of the quark line's rungs, p = min(1, a·(B₀/B)/a_rung), is first-order and moves it.
 *
 * <p>Any other rung leaves the rapidity alone, so the other beam must supply G times more, and its own beam G times
 * less. It is kept with the probability min(1, R), where R is that change in the densities x·f:
 *
 * <pre>
 * on the quark line   R = F(xₒG)/F(xₒ) · F_parent(x'/G)/F_parent(x')
 * beyond it           R = F(xₒG)/F(xₒ) · 1/G
 * </pre>
 *
 * <p>Rungs of either kind whose pT exceeds the mass are thinned by the {@link HardScale}.
 */
public final class RapidityRule extends RungRule {
    /** R is taken as 1 while G² − 1, roughly, is below this share of 1 − xₒ. */
    private static final double NEGLIGIBLE = 0.01;

    private final LadderTables tables;
    private final LadderDensities otherBeam;
    private final HardScale hardScale;
    private double s;
    private double t;
    private double firstOrderCoupling;
    private int other;
    private double otherX;

    /** The other beam's densities at ŝ, and its Born parton's. Many events never need them. */
    private LadderDensities.@Nullable Slice hard;

    private double otherDensity;

    /** Creates the rule of a ladder with these tables, for beams of the energy squared {@code beams2}. */
    public RapidityRule(LadderTables tables, LadderTables otherBeam, double beams2) {
        this.tables = tables;
        this.otherBeam = otherBeam.densities();
        hardScale = new HardScale(tables.farDensities(beams2), otherBeam.farDensities(beams2));
    }

    /**
     * Starts an event.
     *
     * @param mass2 ŝ
     * @param coupling a·B₀/B, with a = αs(ŝ)/2π
     * @param otherParton the {@link Beam#flavour} of the other beam's Born parton
     * @param x its momentum fraction
     */
    public void start(double mass2, double logMass2, double coupling, int otherParton, double x) {
        s = mass2;
        t = logMass2;
        firstOrderCoupling = coupling;
        other = otherParton;
        otherX = x;
        hard = null;
    }

    @Override
    Rung.@Nullable Kind decide(Branching trial, boolean onLine, double hardest2, double uniform) {
        double acceptance = thinned(trial, onLine);
        if (uniform >= acceptance) {
            return null;
        }
        double p = firstOrderShare(trial, onLine);
        if (uniform < p * acceptance) {
            return Rung.Kind.FIRST_ORDER;
        }
        return uniform < (p + (1 - p) * kept(trial, onLine)) * acceptance ? Rung.Kind.HIGHER_ORDER : null;
    }

    @Override
    boolean acceptsAtFirstOrder(Branching trial, double uniform) {
        return uniform < firstOrderShare(trial, true) * trial.acceptance();
    }

    @Override
    double acceptance(Branching trial, boolean onLine, double hardest2) {
        double p = firstOrderShare(trial, onLine);
        return (p + (1 - p) * kept(trial, onLine)) * thinned(trial, onLine);
    }

    /** Returns the trial's acceptance times the factor of the {@link HardScale}. A rung's pT is below its kT. */
    private double thinned(Branching trial, boolean onLine) {
        return trial.kt2() <= s ? trial.acceptance() : trial.acceptance() * atHardScale(trial, onLine);
    }

    private double atHardScale(Branching trial, boolean onLine) {
        SudakovFractions at = SudakovFractions.of(
                trial.z(), trial.mu2() / s, trial.splitting().endsLine(onLine));
        double x = onLine ? otherX : otherX * rapidityFactor(trial, onLine);
        return at.pt2() <= 1 || x >= Beam.MAX_X ? 1 : hardScale.kept(trial.parent(), s * at.pt2(), t, other, x);
    }

    /** Returns G. */
    private double rapidityFactor(Branching trial, boolean onLine) {
        boolean endsLine = trial.splitting().endsLine(onLine);
        return Math.sqrt(SudakovFractions.rapidityFactor2(trial.z(), trial.mu2(), s, endsLine));
    }

    private double firstOrderShare(Branching trial, boolean onLine) {
        return onLine ? tables.firstOrderShare(firstOrderCoupling, trial) : 0;
    }

    /** Returns min(1, R). */
    private double kept(Branching trial, boolean onLine) {
        double z = trial.z();
        if ((1 - z * z) * trial.mu2() < NEGLIGIBLE * (1 - otherX) * s * z) {
            return 1;
        }
        double g = rapidityFactor(trial, onLine);
        if (otherX * g >= Beam.MAX_X) {
            return 0;
        }
        if (hard == null) {
            hard = otherBeam.at(t);
            otherDensity = hard.xf(other, otherX);
        }
        double ratio = hard.xf(other, otherX * g)
                / otherDensity
                * (onLine ? trial.parent().gain(g) : 1 / g);
        return Jumpless.min(ratio, 1);
    }
}
