package org.laddermc.gen.internal.dis;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.qcd.Qcd;

/**
 * The gluons of the struck quark, in u from 1 downward:
 * dP = αs(kT²)/2π · P_qq(z) dz du/u · x'f(x')/(x f(x)), with the densities at Q² and x' as in {@link JetSplitting}.
 *
 * <p>As kT² ≤ (1−z)²X²uQ², the cut on kT leaves ln(1−z) > −L/2, with L = ln(X²uQ²/cut²). Trials fill that triangle at
 * the greatest coupling and density ratio, so their bound always holds.
 */
final class FinalStateLadder {
    private final LadderTables tables;
    private final Beam beam;
    private final RandomStream random;
    private final double maxCoupling;
    private final double logCut2;
    private final List<Rung> rungs = new ArrayList<>();

    /** The trials of one stretch between two rungs. */
    private final class Stretch {
        private final DisPoint point;
        private final LadderDensities.Slice densities;
        private final double x;
        private final double kept;
        private final double reach;
        private final double envelope;
        private final double rate;
        private double room;
        private double u;
        private JetSplitting splitting = new JetSplitting(1, 0, 0, 0);

        /** Starts at L = {@code room}; {@code reach} is L at u = 1. */
        Stretch(DisPoint point, LadderDensities.Slice densities, double x, double kept, double reach, double room) {
            this.point = point;
            this.densities = densities;
            this.x = x;
            this.kept = kept;
            this.reach = reach;
            this.room = room;
            envelope = densities.envelope(beam.flavour(point.struck()), x);
            rate = 2 * Qcd.CF * maxCoupling * envelope / densities.xf(beam.flavour(point.struck()), x);
        }

        /** Goes down to the next trial and returns its acceptance probability, or −1 at the end of the triangle. */
        double next(RandomStream stream) {
            double room2 = room <= 0 ? 0 : room * room - 4 * stream.exponential() / rate;
            if (room2 <= 0) {
                return -1;
            }
            room = Math.sqrt(room2);
            u = Math.exp(room - reach);
            double z = 1 - Math.exp(-0.5 * room * stream.uniform());
            splitting = JetSplitting.of(z, u, kept, point.q2());
            double raised = x + point.x() * splitting.growth();
            if (!(splitting.kt2() > tables.ktCut2() && raised < Beam.MAX_X)) {
                return 0;
            }
            return 0.5
                    * (1 + z * z)
                    * tables.coupling().at(splitting.kt2())
                    * densities.xf(beam.flavour(point.struck()), raised)
                    / (maxCoupling * envelope);
        }
    }

    FinalStateLadder(LadderTables tables, Beam beam, RandomStream random) {
        this.tables = tables;
        this.beam = beam;
        this.random = random;
        maxCoupling = tables.coupling().at(tables.ktCut2());
        logCut2 = Math.log(tables.ktCut2());
    }

    /** Draws the rungs; t is ln Q². The list is reused by the next event. */
    List<Rung> evolve(DisPoint point, double t, LadderDensities.Slice densities) {
        rungs.clear();
        Stretch stretch = new Stretch(point, densities, point.x(), 1, t - logCut2, t - logCut2);
        for (double acceptance = stretch.next(random); acceptance >= 0; acceptance = stretch.next(random)) {
            if (random.uniform() < acceptance) {
                Rung rung = stretch.splitting.rung(point.struck(), point.x(), stretch.x, random.azimuth());
                rungs.add(rung);
                stretch = after(stretch, rung, stretch.room);
            }
        }
        return rungs;
    }

    /** Draws the term of first order: rungs that each come from the unchanged quark, with no Sudakov factor. */
    List<Rung> independent(DisPoint point, double t, LadderDensities.Slice densities) {
        List<Rung> found = new ArrayList<>();
        Stretch stretch = new Stretch(point, densities, point.x(), 1, t - logCut2, t - logCut2);
        for (double acceptance = stretch.next(random); acceptance >= 0; acceptance = stretch.next(random)) {
            if (random.uniform() < acceptance) {
                found.add(stretch.splitting.rung(point.struck(), point.x(), point.x(), random.azimuth()));
            }
        }
        return found;
    }

    private Stretch after(Stretch before, Rung rung, double room) {
        double loss = 2 * Math.log(rung.z());
        return new Stretch(
                before.point,
                before.densities,
                rung.xParent(),
                before.kept * rung.z(),
                before.reach + loss,
                room + loss);
    }

    /** Adds the path of the last ladder to the weights for other couplings. */
    void reweight(
            DisPoint point, double t, LadderDensities.Slice densities, CouplingWeights weights, RandomStream spare) {
        Stretch stretch = new Stretch(point, densities, point.x(), 1, t - logCut2, t - logCut2);
        for (Rung rung : rungs) {
            double u = rung.mu2() / point.q2();
            retry(stretch, u, weights, spare);
            weights.rung(rung.kt2());
            stretch = after(stretch, rung, stretch.reach + Math.log(u));
        }
        retry(stretch, 0, weights, spare);
    }

    private static void retry(Stretch stretch, double lastU, CouplingWeights weights, RandomStream spare) {
        double start = stretch.room;
        for (int pass = 0; pass < CouplingWeights.PASSES; pass++) {
            stretch.room = start;
            for (double acceptance = stretch.next(spare);
                    acceptance >= 0 && stretch.u > lastU;
                    acceptance = stretch.next(spare)) {
                weights.trial(stretch.splitting.kt2(), acceptance);
            }
        }
    }
}
