package org.laddermc.gen.internal.ladder;

import org.jspecify.annotations.Nullable;

/**
 * The rule of DIS. A rung beyond the quark line is kept with probability H²/(H² + kT²), where H is the larger of a
 * fraction of the hard scale and the ladder's largest kT so far. That keeps hard small-z gluons from making too many
 * jets.
 */
public final class Damping extends RungRule {
    private final double fraction2;
    private double least2;

    /** Creates the rule that damps above this fraction of the hard scale. */
    public Damping(double fraction) {
        fraction2 = fraction * fraction;
    }

    /** Starts an event. */
    public void start(double hardScale2) {
        least2 = fraction2 * hardScale2;
    }

    @Override
    Rung.@Nullable Kind decide(Branching trial, boolean onLine, double hardest2, double uniform) {
        if (uniform * suppression(trial, onLine, hardest2) >= trial.acceptance()) {
            return null;
        }
        return onLine ? Rung.Kind.FIRST_ORDER : Rung.Kind.HIGHER_ORDER;
    }

    @Override
    double acceptance(Branching trial, boolean onLine, double hardest2) {
        return trial.acceptance() / suppression(trial, onLine, hardest2);
    }

    private double suppression(Branching trial, boolean onLine, double hardest2) {
        return onLine ? 1 : 1 + trial.kt2() / Math.max(least2, hardest2);
    }
}
