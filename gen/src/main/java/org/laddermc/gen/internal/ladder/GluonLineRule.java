package org.laddermc.gen.internal.ladder;

import org.jspecify.annotations.Nullable;

/**
 * The rule of gg → H. Every δ is negative, so a rung of the gluon line is accepted with 1 + δ, and is not weighted.
 *
 * <p>Hard rungs are damped above H, the larger of a fraction of the Higgs boson's mass and the ladder's largest kT so
 * far: beyond the line by H²/(H² + kT²), as in {@link Damping}, and on it by (H² + kT²/(1+Δ))/(H² + kT²). That is
 * 1 + O(αs), and keeps the large virtual correction Δ from multiplying hard emissions. As in {@link RapidityRule}, only
 * the fixed-order share p of the line's rungs is first-order and moves the rapidity. The damping never goes below p.
 */
public final class GluonLineRule extends RungRule {
    private final LadderTables tables;
    private final boolean nlo;
    private final double s;
    private final double least2;
    private double firstOrderCoupling;
    private double hardShare;

    /** Creates the rule for the mass squared {@code s}, which damps above this fraction of the mass. */
    public GluonLineRule(LadderTables tables, boolean nlo, double s, double fraction) {
        this.tables = tables;
        this.nlo = nlo;
        this.s = s;
        least2 = fraction * fraction * s;
    }

    /**
     * Starts an event.
     *
     * @param coupling a·B₀/B, with a = αs(ŝ)/2π
     * @param virtual Δ
     */
    public void start(double coupling, double virtual) {
        firstOrderCoupling = coupling;
        hardShare = 1 / (1 + virtual);
    }

    @Override
    Rung.@Nullable Kind decide(Branching trial, boolean onLine, double hardest2, double uniform) {
        double exact = exact(trial, onLine);
        if (onLine && uniform < exact * tables.firstOrderShare(firstOrderCoupling, trial)) {
            return Rung.Kind.FIRST_ORDER;
        }
        return uniform < exact * damping(trial, onLine, hardest2) ? Rung.Kind.HIGHER_ORDER : null;
    }

    @Override
    double acceptance(Branching trial, boolean onLine, double hardest2) {
        double p = onLine ? tables.firstOrderShare(firstOrderCoupling, trial) : 0;
        return exact(trial, onLine) * Math.max(p, damping(trial, onLine, hardest2));
    }

    private double damping(Branching trial, boolean onLine, double hardest2) {
        double hardness = trial.kt2() / (hardest2 > least2 ? hardest2 : least2);
        return (onLine ? 1 + hardShare * hardness : 1) / (1 + hardness);
    }

    /** Returns the trial's acceptance times 1 + δ, the real matrix element over the ladder's density. */
    private double exact(Branching trial, boolean onLine) {
        if (!onLine || !nlo) {
            return trial.acceptance();
        }
        double z = trial.z();
        boolean gluon = trial.splitting().emitsGluon();
        SudakovFractions at = SudakovFractions.of(z, trial.mu2() / s, !gluon);
        double alpha2 = at.alpha() * at.alpha();
        double beta2 = at.beta() * at.beta();
        double rest2 = (1 - z) * (1 - z);
        double both = 1 + z * z * z * z;
        return trial.acceptance()
                * (gluon
                        ? (both + alpha2 * alpha2 + beta2 * beta2) / (both + rest2 * rest2)
                        : (1 + alpha2) / (1 + rest2));
    }
}
