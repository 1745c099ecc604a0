package org.laddermc.gen.internal.ladder;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Pdg;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Jumpless;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.qcd.Qcd;

/**
 * The initial-state ladder of one hadron, evolved backward from the hard process one trial at a time, so that a caller
 * can give up early. One object serves event after event, on one thread.
 *
 * <p>The process' {@link RungRule} has the last word on each trial. A c or b quark that reaches its threshold or the
 * floor is forced through g → qq̄.
 */
public final class BackwardLadder {
    private final LadderTables tables;
    private final RungRule rule;
    private final Beam beam;
    private final RandomStream random;
    private final Descent descent;
    private final List<Rung> rungs = new ArrayList<>();

    private double hardScale2;
    private double hardLog;
    private int parton;
    private double x;
    private double hardest2;
    private boolean onLine;
    private boolean barren;
    private boolean atEnd;
    private boolean ended;
    private long violations;

    /** Creates the ladder of a hadron, from the tables of its densities. */
    public BackwardLadder(LadderTables tables, RungRule rule, Beam beam, RandomStream random) {
        this.tables = tables;
        this.rule = rule;
        this.beam = beam;
        this.random = random;
        descent = new Descent(tables);
    }

    /**
     * Starts from a parton of the hard process.
     *
     * @param evolves false for a parton whose density is negative, which gets no rungs
     */
    public void start(int id, double fraction, double scale2, double logScale2, boolean evolves) {
        rungs.clear();
        hardScale2 = scale2;
        hardLog = logScale2;
        parton = id;
        x = fraction;
        hardest2 = 0;
        onLine = true;
        barren = !evolves;
        ended = barren;
        descent.scale(scale2, logScale2);
        descent.parton(beam.flavour(id), fraction);
    }

    /** Makes all further rungs count as beyond the line. */
    public void leaveLine() {
        onLine = false;
    }

    /** Makes one trial, and returns its rung if it is accepted. The ladder must not have ended. */
    public @Nullable Rung step() {
        descend();
        return decide();
    }

    /** The first half of {@link #step}: lowers {@link #mu2} to the scale of the next trial, or of the ladder's end. */
    public void descend() {
        atEnd = !descent.next(random);
    }

    /** The second half of {@link #step}. */
    public @Nullable Rung decide() {
        if (atEnd) {
            if (Math.abs(parton) == Pdg.CHARM || Math.abs(parton) == Pdg.BOTTOM) {
                double z = forcedZ();
                Rung forced = rung(Splitting.G_QQ, Pdg.GLUON, z, Rung.kt2(descent.mu2(), z), Rung.Kind.FORCED);
                add(forced);
                return forced;
            }
            ended = true;
            return null;
        }
        Branching trial = descent.draw(random);
        if (trial == null) {
            return null;
        }
        double uniform = random.uniform();
        if (trial.acceptance() <= uniform) {
            return null;
        }
        if (trial.acceptance() > 1) {
            violations++;
        }
        return submit(trial, uniform);
    }

    private @Nullable Rung submit(Branching trial, double uniform) {
        Rung.Kind kind = rule.decide(trial, onLine, hardest2, uniform);
        if (kind == null) {
            return null;
        }
        int parent = trial.parentOf(parton, beam, random);
        // This comes first, so that the parent's bounds are on their way from memory while the rung is made.
        descent.toParent(beam.flavour(parent));
        return record(rung(trial.splitting(), parent, trial.z(), trial.kt2(), kind));
    }

    /** Evolves down to a scale. Returns false if the ladder ends above it, or starts below it. */
    public boolean evolveTo(double scale2) {
        if (descent.mu2() < scale2) {
            return false;
        }
        while (!ended) {
            descend();
            if (descent.mu2() < scale2) {
                // The trials have no memory, so one that lies below may be dropped.
                descent.scale(scale2, Math.log(scale2));
                return true;
            }
            decide();
        }
        return false;
    }

    /**
     * Puts in a rung at the present scale, and returns the rate dP/(d ln μ² dz) at which the ladder makes such rungs by
     * itself. If that is 0 there is no rung.
     */
    public double insert(boolean emitsGluon, double z) {
        Branching trial = descent.with(emitsGluon, z);
        double rate = trial == null ? 0 : rule.acceptance(trial, onLine, hardest2);
        return trial != null && rate > 0 && submit(trial, rate * random.uniform()) != null ? rate : 0;
    }

    /** Returns the rate of {@link #insert} for a rung of the finished ladder, or 0 for one that it cannot give. */
    public double rate(int place) {
        Rung rung = rungs.get(place);
        if (rung.kind() == Rung.Kind.FORCED || rung.mu2() > hardScale2) {
            return 0;
        }
        double largest2 = 0;
        for (int i = 0; i < place; i++) {
            largest2 = Math.max(largest2, rungs.get(i).kt2());
        }
        descent.scale(rung.mu2(), Math.log(rung.mu2()));
        descent.parton(beam.flavour(rung.daughter()), rung.x());
        Branching trial = descent.with(rung.splitting().emitsGluon(), rung.z());
        return trial == null ? 0 : rule.acceptance(trial, rung.onLine(), largest2);
    }

    /** Draws z from P_qg(z)·x'g(x'). */
    private double forcedZ() {
        LadderDensities.Slice densities = tables.densities().at(descent.t());
        double bound = Qcd.TR * densities.envelope(Pdg.GLUON, x);
        double least = x / Beam.MAX_X;
        while (true) {
            double z = least + (1 - least) * random.uniform();
            if (random.uniform() * bound < Qcd.pqg(z) * densities.xf(Pdg.GLUON, x / z)) {
                return z;
            }
        }
    }

    private Rung rung(Splitting splitting, int parent, double z, double kt2, Rung.Kind kind) {
        return new Rung(splitting, parton, parent, z, descent.mu2(), kt2, x, x / z, random.azimuth(), onLine, kind);
    }

    /**
     * Adds a rung, and goes on from its parent at the same scale. A caller reweights any that it adds above the hard
     * scale.
     */
    public void add(Rung rung) {
        record(rung);
        descent.parton(beam.flavour(parton), x);
    }

    private Rung record(Rung rung) {
        rungs.add(rung);
        parton = rung.parent();
        x = rung.xParent();
        hardest2 = Jumpless.max(rung.kt2(), hardest2);
        onLine &= rung.splitting().emitsGluon();
        return rung;
    }

    /** Evolves down to the floor and returns the rungs. The list is reused by the next event. */
    public List<Rung> finish() {
        while (!ended) {
            step();
        }
        return rungs;
    }

    /** Returns the product of z over the rungs so far that lie above a scale. */
    public double shareAbove(double scale2) {
        double share = 1;
        for (int i = 0; i < rungs.size() && rungs.get(i).mu2() > scale2; i++) {
            share *= rungs.get(i).z();
        }
        return share;
    }

    /** Returns whether rungs that enter the NLO weight may still come. */
    public boolean onLine() {
        return onLine && !ended;
    }

    /** Returns the scale that the evolution has come down to. */
    public double mu2() {
        return descent.mu2();
    }

    /** Returns how many trials so far exceeded their bounds. */
    public long violations() {
        return violations;
    }

    /** Adds the finished ladder's path to the weights for other couplings, with random numbers from {@code spare}. */
    public void reweight(CouplingWeights weights, RandomStream spare) {
        if (barren) {
            return;
        }
        double top2 = hardScale2;
        double top = hardLog;
        double largest2 = 0;
        for (Rung rung : rungs) {
            if (rung.mu2() < top2) {
                double bottom = Math.log(rung.mu2());
                descent.parton(beam.flavour(rung.daughter()), rung.x());
                retry(top, bottom, rung.onLine(), largest2, weights, spare);
                top2 = rung.mu2();
                top = bottom;
            }
            if (rung.kind() != Rung.Kind.FORCED && rung.mu2() <= hardScale2) {
                weights.rung(tables.couplingScale2(rung.splitting(), rung.kt2(), rung.mu2()));
            }
            largest2 = Math.max(largest2, rung.kt2());
        }
        descent.parton(beam.flavour(parton), x);
        retry(top, Double.NEGATIVE_INFINITY, onLine, largest2, weights, spare);
    }

    private void retry(
            double top, double bottom, boolean line, double largest2, CouplingWeights weights, RandomStream spare) {
        descent.retry(top, bottom, trial -> rule.acceptance(trial, line, largest2), weights, spare);
    }
}
