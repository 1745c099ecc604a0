package org.laddermc.gen.internal.singlet;

import java.util.List;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;

/**
 * The rungs that an event's record is to hold, each list from the hard process outward.
 *
 * @param first those of the first beam
 * @param rapidityFactor2 e^(2Δy), where Δy = Σ ±ln G over the first-order rungs is the boson's move in rapidity
 * @param vetoScale for POWHEG's form, the pT below which a later shower is to stay; 0 for whole ladders
 */
public record Emissions(List<Rung> first, List<Rung> second, double rapidityFactor2, double vetoScale) {
    /** Returns two whole ladders, in an event whose boson has the mass squared {@code s}. */
    public static Emissions of(List<Rung> first, List<Rung> second, double s) {
        return new Emissions(first, second, rapidityFactor2(first, s) / rapidityFactor2(second, s), 0);
    }

    private static double rapidityFactor2(List<Rung> rungs, double s) {
        double product = 1;
        for (int i = 0; i < rungs.size() && rungs.get(i).onLine(); i++) {
            if (rungs.get(i).kind() == Rung.Kind.FIRST_ORDER) {
                product *= SudakovFractions.rapidityFactor2(rungs.get(i), s);
            }
        }
        return product;
    }

    /** Returns the number of rungs. */
    public int size() {
        return first.size() + second.size();
    }

    /** Returns a rung by its place in the record: the first beam's, then the second's. */
    public Rung get(int place) {
        return place < first.size() ? first.get(place) : second.get(place - first.size());
    }

    /** Returns the side, 0 or 1, of a place in the record. */
    public int side(int place) {
        return place < first.size() ? 0 : 1;
    }
}
