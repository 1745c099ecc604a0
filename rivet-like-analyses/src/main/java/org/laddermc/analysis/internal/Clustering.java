package org.laddermc.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.FourVector;

/**
 * The inclusive kT and anti-kT algorithms (arXiv:0802.1189), with four-momenta added on merging: d_iB is pT_i² or its
 * inverse, and d_ij = min(d_iB, d_jB) (Δy² + Δφ²)/R².
 *
 * <p>The smallest d_ij always joins geometric nearest neighbours less than R apart (hep-ph/0512210), so each object
 * remembers only that neighbour, and looks for it in the adjacent tiles of the (y, φ) cylinder.
 */
public final class Clustering {
    /** Whether soft or hard objects are joined first. */
    public enum Algorithm {
        KT,
        ANTI_KT
    }

    private static final int NONE = Tiling.NONE;

    private final Algorithm algorithm;
    private final double radius2;
    private final FourVector[] momentum;
    private final double[] rapidity;
    private final double[] phi;
    private final double[] toBeam;
    private final int[] neighbour;
    private final double[] separation2;
    /** R² times each object's smallest distance; infinite once the object is gone. */
    private final double[] distance;

    private final Tiling tiling;
    private final int[] nearby;
    private final int[] orphans;

    private Clustering(FourVector[] inputs, Algorithm algorithm, double radius) {
        this.algorithm = algorithm;
        int size = inputs.length;
        radius2 = radius * radius;
        momentum = inputs;
        rapidity = new double[size];
        phi = new double[size];
        toBeam = new double[size];
        neighbour = new int[size];
        separation2 = new double[size];
        distance = new double[size];
        nearby = new int[size];
        orphans = new int[size];
        tiling = new Tiling(size, radius);
    }

    /** Returns all jets, in a new list. Momenta exactly along the beam belong to no jet. */
    public static List<FourVector> jets(List<FourVector> momenta, Algorithm algorithm, double radius) {
        if (!(radius > 0)) {
            throw new IllegalArgumentException("a jet radius must be positive, not " + radius);
        }
        List<FourVector> inputs = new ArrayList<>(momenta);
        inputs.removeIf(p -> !(p.pt2() > 0));
        return new Clustering(inputs.toArray(new FourVector[0]), algorithm, radius).cluster();
    }

    private List<FourVector> cluster() {
        for (int i = 0; i < momentum.length; i++) {
            enter(i);
        }
        List<FourVector> jets = new ArrayList<>();
        for (int i = closest(); i != NONE; i = closest()) {
            int j = neighbour[i];
            leave(i);
            if (j == NONE) {
                jets.add(momentum[i]);
            } else {
                leave(j);
                momentum[i] = momentum[i].plus(momentum[j]);
                enter(i);
            }
        }
        return jets;
    }

    private int closest() {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < distance.length; i++) {
            if (distance[i] < least) {
                least = distance[i];
                best = i;
            }
        }
        return best;
    }

    /** Places an object, finds its neighbour, and makes it the neighbour of those that it is now nearest to. */
    private void enter(int i) {
        FourVector p = momentum[i];
        // This form stays finite where rounding makes a very forward momentum space-like.
        double larger = p.e() + Math.abs(p.pz());
        rapidity[i] = Math.copySign(0.5 * Math.log(larger * larger / (p.pt2() + Math.max(p.mass2(), 0))), p.pz());
        phi[i] = p.phi();
        toBeam[i] = algorithm == Algorithm.KT ? p.pt2() : 1 / p.pt2();
        tiling.add(i, rapidity[i], phi[i]);
        int count = findNeighbour(i);
        for (int n = 0; n < count; n++) {
            int other = nearby[n];
            double apart = separation2(i, other);
            if (apart < separation2[other]) {
                link(other, i, apart);
            }
        }
    }

    /** Removes an object and finds new neighbours for those that had it as theirs. */
    private void leave(int i) {
        int lost = 0;
        for (int n = tiling.around(i, nearby) - 1; n >= 0; n--) {
            if (neighbour[nearby[n]] == i) {
                orphans[lost++] = nearby[n];
            }
        }
        tiling.remove(i);
        distance[i] = Double.POSITIVE_INFINITY;
        for (int n = 0; n < lost; n++) {
            findNeighbour(orphans[n]);
        }
    }

    /** Returns the number of candidates, which stay in {@link #nearby}. */
    private int findNeighbour(int i) {
        int count = tiling.around(i, nearby);
        int nearest = NONE;
        double least = radius2;
        for (int n = 0; n < count; n++) {
            double apart = separation2(i, nearby[n]);
            if (apart < least) {
                least = apart;
                nearest = nearby[n];
            }
        }
        link(i, nearest, least);
        return count;
    }

    private void link(int i, int nearest, double apart) {
        neighbour[i] = nearest;
        separation2[i] = apart;
        distance[i] = apart * (nearest == NONE ? toBeam[i] : Math.min(toBeam[i], toBeam[nearest]));
    }

    private double separation2(int i, int j) {
        double along = rapidity[i] - rapidity[j];
        double around = Math.PI - Math.abs(Math.PI - Math.abs(phi[i] - phi[j]));
        return along * along + around * around;
    }
}
