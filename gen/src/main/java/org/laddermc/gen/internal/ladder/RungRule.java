package org.laddermc.gen.internal.ladder;

import org.jspecify.annotations.Nullable;

/** What a process does with the trials of a {@link BackwardLadder} beyond the plain veto. It must not change NLO. */
public abstract sealed class RungRule permits Damping, GluonLineRule, RapidityRule {
    /**
     * Returns the kind of rung that a trial becomes, or null if it is rejected.
     *
     * @param hardest2 the ladder's largest kT² so far
     * @param uniform one random number, which serves the veto and the rule
     */
    abstract Rung.@Nullable Kind decide(Branching trial, boolean onLine, double hardest2, double uniform);

    /** Returns whether a ladder's first trial becomes a first-order rung, leaving out what is of higher order. */
    boolean acceptsAtFirstOrder(Branching trial, double uniform) {
        return decide(trial, true, 0, uniform) == Rung.Kind.FIRST_ORDER;
    }

    /** Returns the probability with which {@link #decide} accepts a trial. */
    abstract double acceptance(Branching trial, boolean onLine, double hardest2);
}
