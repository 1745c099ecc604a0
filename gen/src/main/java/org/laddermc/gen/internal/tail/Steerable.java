package org.laddermc.gen.internal.tail;

import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.process.Trial;

/** A trial whose Born point and hard rungs can be chosen from outside: {@link #start} and {@link #finish} draw it. */
public interface Steerable extends Trial {
    /** Returns the number of coordinates of a Born point. The last one, r, gives x₁ = τ^(1−r) and x₂ = τ^r. */
    int dimensions();

    /**
     * Picks the flavours at a point of the unit cube, and starts both ladders. Returns the Born density there in pb,
     * with its sign and times the {@link #bias}; if that is 0 there is no trial.
     */
    double start(double[] unit);

    /** Returns ŝ, the mass squared of the hard process at a point. */
    double mass2(double[] unit);

    /** Returns the ladder of a side, 0 or 1. */
    BackwardLadder ladder(int side);

    /** Completes both ladders, and returns the weight that their rungs give the event. */
    double finish();
}
