package org.laddermc.gen.internal.ladder;

import org.laddermc.event.Pdg;
import org.laddermc.gen.process.RandomStream.Azimuth;

/**
 * One emission. Both models describe an event by lists of these, ordered from the hard process outward.
 *
 * @param daughter the PDG code of the parton toward the hard process
 * @param parent the PDG code of the parton toward the hadron
 * @param mu2 the ordering scale μ², which measures the emission's angle
 * @param kt2 the ladder's own kT², before any recoil
 * @param x the momentum fraction on the hard process' side of the rung
 * @param xParent the momentum fraction on the hadron's side
 * @param onLine whether it is on the line of the hard process' parton, which is the quark line or the gluon line: all
 *     rungs between it and the hard process emit gluons
 */
public record Rung(
        Splitting splitting,
        int daughter,
        int parent,
        double z,
        double mu2,
        double kt2,
        double x,
        double xParent,
        Azimuth azimuth,
        boolean onLine,
        Kind kind) {

    /** The part that a rung plays in the perturbative series. */
    public enum Kind {
        /** It stands for the real emission of NLO, so it enters the weight with its δ. It lies on the line. */
        FIRST_ORDER,
        /** It is of order αs² or beyond. */
        HIGHER_ORDER,
        /** It converts a heavy quark that reached its threshold, at no cost in αs. */
        FORCED
    }

    /** Returns an initial-state q → qg rung on the quark line. */
    public static Rung gluon(int quark, double z, double mu2, double x, Azimuth azimuth) {
        return new Rung(Splitting.Q_QG, quark, quark, z, mu2, kt2(mu2, z), x, x / z, azimuth, true, Kind.FIRST_ORDER);
    }

    /** Returns the kT² = μ²(1−z)²/z of an initial-state rung. */
    public static double kt2(double mu2, double z) {
        return mu2 * (1 - z) * (1 - z) / z;
    }

    /** Returns the PDG code of the emitted parton. */
    public int emitted() {
        return splitting.emitsGluon() ? Pdg.GLUON : splitting == Splitting.G_QQ ? -daughter : parent;
    }

    /** Returns whether it is the g → qq̄ that ends a quark line, or the q → gq that ends a gluon line. */
    public boolean endsLine() {
        return splitting.endsLine(onLine);
    }
}
