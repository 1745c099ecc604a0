package org.laddermc.gen.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.gen.internal.drellyan.BornPoint;
import org.laddermc.gen.internal.drellyan.DrellYanRecord;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.paper.Gluons;
import org.laddermc.gen.internal.paper.LadderRules;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * Events with one hard gluon against the exact matrix element, eq:DYsig1. Each gluon of a Markov ladder is built into
 * an event of its own with the weight 1 + δ, and α, β and the lepton's angles are read from the four-vectors. The near
 * axis is the beam to which the gluon is closer, and the far axis the other one; both point along the quark's flight.
 */
final class OneGluonChecks {
    /** The gluons that count have α and β above this, and 1 − α − β too. */
    private static final double HARD = 0.1;

    private static final Quadrature RULE = new Quadrature(24);
    private static final List<String> ANGLES =
            List.of("cos(near)", "cos(far)", "cos(near)^2", "cos(far)^2", "cos(near) cos(far)");
    private static final int RATE = ANGLES.size();

    private final Bench bench;
    private final String name;
    private final DrellYanRecord record;
    private final BornPoint born;

    private OneGluonChecks(Bench bench, String process, String name) {
        this.bench = bench;
        this.name = name;
        DrellYanSetup setup = DrellYanSetup.of(bench.card(process));
        record = new DrellYanRecord(setup.beams(), setup.born().alpha(), RecoilScheme.PAPER);
        DrellYanBorn.Channel channel = setup.born().channels().get(0);
        double s = setup.born().mass() * setup.born().mass();
        double x = Math.sqrt(s / setup.s());
        born = new BornPoint(
                s,
                channel.quark(),
                channel.antiquark(),
                2 * x,
                x / 2,
                setup.born().at(s).shares(channel),
                channel.decay(0));
    }

    static Section run(Bench bench) {
        List<Comparison> rows = new ArrayList<>(new OneGluonChecks(bench, "z", "Z").compare());
        rows.addAll(new OneGluonChecks(bench, "w+", "W+").compare());
        return new Section("One hard gluon and the lepton's angles against eq:DYsig1", rows);
    }

    private List<Comparison> compare() {
        // These ladders are just long and hard enough to cover the region.
        LadderRules rules = new LadderRules(Bench.RULES.alphaS(), Math.sqrt(HARD * born.s()), 2 * HARD);
        Measurement events = bench.measure(name, 3e6, RATE + 1, (count, random, sums) -> {
            Gluons gluons = new Gluons();
            for (int i = 0; i < 2 * count; i++) {
                bench.subject().markov(rules, born.s(), random, gluons);
                for (int j = 0; j < gluons.size(); j++) {
                    add(i % 2 == 0, gluons.z(j), gluons.u(j), random, sums);
                }
            }
        });
        double rate = integrate((alpha, beta) -> 1);
        List<Comparison> rows = new ArrayList<>();
        rows.add(new Comparison(name + ": rate", events.mean(RATE), rate, Comparison.STATISTICAL));
        for (int i = 0; i < ANGLES.size(); i++) {
            int index = i;
            double mean = integrate((alpha, beta) -> exactMeans(alpha, beta)[index]) / rate;
            rows.add(new Comparison(
                    name + ": mean " + ANGLES.get(i), events.ratio(i, RATE), mean, Comparison.STATISTICAL));
        }
        return rows;
    }

    private void add(boolean onFirst, double z, double u, RandomStream random, BatchSums sums) {
        if (z < HARD) {
            return;
        }
        List<Rung> rung = List.of(Rung.gluon(
                onFirst ? born.quark1() : born.quark2(),
                z,
                u * born.s(),
                onFirst ? born.x1() : born.x2(),
                random.azimuth()));
        List<Particle> event = bench.subject()
                .drellYanEvent(record, born, onFirst ? rung : List.of(), onFirst ? List.of() : rung, random);
        FourVector quark = event.get(0).momentum();
        FourVector antiquark = event.get(1).momentum();
        FourVector gluon = event.get(5).momentum();
        double alpha = gluon.dot(antiquark) / quark.dot(antiquark);
        double beta = gluon.dot(quark) / quark.dot(antiquark);
        if (Math.min(alpha, beta) > HARD) {
            FourVector lepton = event.get(3).momentum();
            FourVector boson = lepton.plus(event.get(4).momentum());
            double toQuark = cosine(lepton, quark, boson);
            double toAntiquark = -cosine(lepton, antiquark, boson);
            double near = alpha > beta ? toQuark : toAntiquark;
            double far = alpha > beta ? toAntiquark : toQuark;
            double weight = 1 + bench.subject().drellYanDelta(z, u);
            double[] values = {near, far, near * near, far * far, near * far, 1};
            for (int i = 0; i < values.length; i++) {
                sums.add(i, weight * values[i]);
            }
        }
    }

    /** Returns the cosine of the angle between two massless particles in the rest frame of a third. */
    private static double cosine(FourVector one, FourVector other, FourVector frame) {
        return 1 - one.dot(other) * frame.mass2() / (one.dot(frame) * other.dot(frame));
    }

    /** Integrates a function of α > β over eq:DYsig1, and doubles it for the other hemisphere. */
    private static double integrate(DoubleBinaryOperator f) {
        return PaperFormulas.coupling(Bench.RULES.alphaS())
                * RULE.integrateLog(
                        HARD,
                        (1 - HARD) / 2,
                        beta -> RULE.integrateLog(
                                beta,
                                1 - HARD - beta,
                                alpha -> (square(1 - alpha) + square(1 - beta)) * f.applyAsDouble(alpha, beta)));
    }

    /**
     * Returns the means of {@link #ANGLES} for α > β. The Born pattern about an axis n gives the lepton's direction the
     * moments ⟨l⟩ = (same − ½) n and ⟨l_i l_j⟩ = 0.3 δ_ij + 0.1 n_i n_j.
     */
    private double[] exactMeans(double alpha, double beta) {
        double near = square(1 - beta) / (square(1 - alpha) + square(1 - beta));
        double far = 1 - near;
        double between = 2 * (1 - alpha - beta) / ((1 - alpha) * (1 - beta)) - 1;
        double asymmetry = born.helicities().leftLeft() + born.helicities().rightRight() - 0.5;
        return new double[] {
            asymmetry * (near + far * between),
            asymmetry * (far + near * between),
            0.3 + 0.1 * (near + far * between * between),
            0.3 + 0.1 * (far + near * between * between),
            0.4 * between
        };
    }

    private static double square(double value) {
        return value * value;
    }
}
