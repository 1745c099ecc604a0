package org.laddermc.gen.internal.sampling;

import org.laddermc.gen.process.Jumpless;

/**
 * Picks one of many weighted choices in constant time: the alias method of A. J. Walker, ACM Trans. Math. Softw. 3
 * (1977) 253, with the linear set-up of M. D. Vose, IEEE Trans. Softw. Eng. 17 (1991) 972.
 *
 * <p>A pick takes one uniform number, and one table serves all threads. Commons RNG's {@code
 * AliasMethodDiscreteSampler} is bound to one stream, from which it draws 1.98 numbers a pick among 1,000 random
 * weights.
 */
public final class AliasTable {
    private final double[] share;
    private final int[] alias;
    private final double total;

    /** Prepares the weights, which must not be negative. */
    public AliasTable(double[] weights) {
        int count = weights.length;
        share = new double[count];
        alias = new int[count];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[i];
        }
        total = sum;
        // Slots below the mean stack up from the left, the others from the right.
        int[] waiting = new int[count];
        int light = 0;
        int heavy = count;
        for (int i = 0; i < count; i++) {
            share[i] = weights[i] * count / sum;
            alias[i] = i;
            waiting[share[i] < 1 ? light++ : --heavy] = i;
        }
        while (light > 0 && heavy < count) {
            int taker = waiting[--light];
            int giver = waiting[heavy];
            alias[taker] = giver;
            share[giver] -= 1 - share[taker];
            if (share[giver] < 1) {
                heavy++;
                waiting[light++] = giver;
            }
        }
    }

    /** Returns the sum of the weights. */
    double total() {
        return total;
    }

    /** Returns the choice that a uniform number in [0, 1) selects. */
    public int pick(double uniform) {
        double position = uniform * share.length;
        int slot = (int) position;
        int stays = -Jumpless.below(position - slot, share[slot]);
        return (slot & stays) | (alias[slot] & ~stays);
    }
}
