package org.laddermc.gen.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.dis.DisPoint;
import org.laddermc.gen.internal.dis.DisRecord;
import org.laddermc.gen.internal.dis.JetSplitting;
import org.laddermc.gen.internal.dis.OneEmission;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/**
 * Two Markov ladders (eq:DISmasterLO), raised to NLO by the weight 1 + Σδ (eq:WTmcNLO).
 *
 * <p>The ladders fix the ratio of Bjorken x to the x₀ at which the quark leaves the hadron, and depend on neither. So x
 * is drawn in place of x₀, which keeps every event inside the card's windows. The paper has only the photon; for the Z
 * and the W each helicity configuration gets a sum of its own.
 */
public final class PaperDisTrial implements PaperTrial {
    private final Foam foam;
    private final RandomStream random;
    private final CrudeDis crude;
    private final MarkovLadder ladder;
    private final DisRecord record;
    private final double alphaS;
    private final boolean nlo;
    private final double[] unit = new double[CrudeDis.DIMENSIONS];
    private final Gluons initial = new Gluons();
    private final Gluons jet = new Gluons();
    private final List<Rung> finalState = new ArrayList<>();

    private List<Rung> initialState = List.of();
    private double leading;
    private double real;

    PaperDisTrial(DisSetup setup, PaperInputs inputs, Foam foam, RandomStream random) {
        this.foam = foam;
        this.random = random;
        crude = new CrudeDis(setup, inputs);
        ladder = new MarkovLadder(inputs.rules());
        record = new DisRecord(setup, inputs.rules().q0());
        alphaS = inputs.rules().alphaS();
        nlo = setup.card().get(Settings.NLO);
    }

    /** Returns x_I/x = 1 + Σ m²/(XQ²): by how much the mass of the jet makes the struck quark's x exceed Bjorken x. */
    public static double stretch(List<JetSplitting> splittings) {
        double stretch = 1;
        for (JetSplitting splitting : splittings) {
            stretch += splitting.growth();
        }
        return stretch;
    }

    @Override
    public double draw(double threshold) {
        leading = 0;
        real = 0;
        double weight = foam.sample(random, unit) * crude.moveTo(unit);
        DisPoint point = crude.point();
        ladder.draw(point.q2(), random, initial);
        ladder.draw(point.q2(), random, jet);
        List<JetSplitting> splittings = jet.jet(point.q2());
        double x0 = point.x() * stretch(splittings) / initial.fraction();
        weight = weight != 0 && x0 < Beam.MAX_X ? weight * crude.partons(x0) : 0;
        if (weight == 0) {
            return 0;
        }
        weight *= crude.pickFlavour(random.uniform());
        point = crude.point();
        makeRungs(point, splittings);
        weigh(point, weight);
        return nlo ? leading + real : leading;
    }

    private void makeRungs(DisPoint point, List<JetSplitting> splittings) {
        finalState.clear();
        double x = point.x();
        for (JetSplitting splitting : splittings) {
            Rung rung = splitting.rung(point.struck(), point.x(), x, random.azimuth());
            finalState.add(rung);
            x = rung.xParent();
        }
        initialState = initial.rungs(point.struck(), x, point.q2(), random);
    }

    /** Each rung adds its exact matrix element less the Born one. The Born pattern can vanish, so it is no divisor. */
    private void weigh(DisPoint point, double crudeWeight) {
        double same = crude.sameShare();
        double suppressed = (1 - point.y()) * (1 - point.y());
        double born = (same + (1 - same) * suppressed) / (1 + suppressed);
        double sum = 0;
        for (Rung rung : finalState) {
            sum += mix(OneEmission.finalState(rung, point.q2(), point.y()), same) - born;
        }
        for (Rung rung : initialState) {
            sum += mix(OneEmission.initialState(rung, point.q2(), point.y()), same) - born;
        }
        leading = crudeWeight * born;
        real = crudeWeight * sum;
    }

    private static double mix(OneEmission exact, double same) {
        return same * exact.same() + (1 - same) * exact.opposite();
    }

    @Override
    public double leadingWeight() {
        return leading;
    }

    @Override
    public double realCorrection() {
        return real;
    }

    @Override
    public @Nullable HardEvent build() {
        return record.build(crude.point(), finalState, initialState, alphaS, crude.xf(), random);
    }
}
