package org.laddermc.gen.internal.weight;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.internal.ladder.Rung;

/**
 * The weight W = min(3, Π(1 + δ)) that corrects an event's rungs to the real matrix element. One rung cannot reach the
 * cap, so the cap is a choice of order αs², and it makes unweighting exact.
 */
public final class LadderWeight {
    /** The greatest weight. */
    public static final double CAP = 3;

    private final List<Part> parts = new ArrayList<>();
    private double product = 1;

    /** A rung of the hadron on a side. */
    record Part(Rung rung, int side, double delta) {}

    /** Starts a new event. */
    public void clear() {
        parts.clear();
        product = 1;
    }

    /** Takes in a rung of the hadron on a side. */
    public void add(Rung rung, int side, double delta) {
        parts.add(new Part(rung, side, delta));
        product *= 1 + delta;
    }

    /** Returns the product so far, without the cap. */
    public double product() {
        return product;
    }

    /** Returns W. */
    public double value() {
        return product < CAP ? product : CAP;
    }

    List<Part> parts() {
        return parts;
    }
}
