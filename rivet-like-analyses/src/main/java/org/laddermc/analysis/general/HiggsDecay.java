package org.laddermc.analysis.general;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * An event's Higgs boson, and the rest of the event.
 *
 * @param higgs the last copy of the Higgs boson; of several, the one of largest pT
 * @param rest the event without Higgs bosons and what they decay to
 */
public record HiggsDecay(@Nullable FourVector higgs, EventView rest) {
    /** Takes an event apart. */
    public static HiggsDecay of(EventView event) {
        List<Particle> all = event.particles();
        Particle last = lastCopy(all, id -> id == Pdg.HIGGS);
        if (last == null) {
            return new HiggsDecay(null, event);
        }
        boolean[] hidden = new boolean[all.size()];
        // A record need not list parents first.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < hidden.length; i++) {
                if (!hidden[i] && (all.get(i).id() == Pdg.HIGGS || descends(all.get(i), hidden))) {
                    hidden[i] = true;
                    changed = true;
                }
            }
        }
        List<Particle> rest = new ArrayList<>(all);
        for (int i = 0; i < hidden.length; i++) {
            if (hidden[i]) {
                rest.set(i, Particle.colourless(0, 0, FourVector.ZERO, 0, List.of()));
            }
        }
        Event without = Event.ofParticles(
                event.event().number(), new double[] {1}, event.event().scattering(), rest);
        return new HiggsDecay(last.momentum(), new EventView(without));
    }

    /** Returns the hardest particle of some kinds that has no child with its own code. */
    public static @Nullable Particle lastCopy(List<Particle> all, IntPredicate kinds) {
        Particle hardest = null;
        for (int i = 0; i < all.size(); i++) {
            Particle one = all.get(i);
            if (kinds.test(one.id())
                    && !isCopied(i, all)
                    && (hardest == null
                            || one.momentum().pt2() > hardest.momentum().pt2())) {
                hardest = one;
            }
        }
        return hardest;
    }

    private static boolean isCopied(int place, List<Particle> all) {
        for (Particle other : all) {
            if (other.id() == all.get(place).id() && other.parents().contains(place)) {
                return true;
            }
        }
        return false;
    }

    private static boolean descends(Particle particle, boolean[] hidden) {
        for (int parent : particle.parents()) {
            if (hidden[parent]) {
                return true;
            }
        }
        return false;
    }
}
