package org.laddermc.gen.validation;

import static org.laddermc.event.Pdg.Z_MASS;
import static org.laddermc.gen.validation.Bench.RULES;

import java.util.List;
import java.util.function.DoubleFunction;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.paper.Gluons;
import org.laddermc.gen.internal.paper.LadderRules;
import org.laddermc.gen.internal.paper.PaperModel;

/** Nothing may depend on the soft cut ε once it is small: runs with two cuts are compared. */
final class SoftCutChecks {
    /** The greatest cut that is claimed to be harmless. */
    static final double COARSE = 1e-5;

    private static final double FINE = 1e-7;

    private final PaperModel<?> drellYan;
    private final PaperModel<?> dis;

    SoftCutChecks(Bench bench) {
        drellYan = PaperModel.drellYan(DrellYanSetup.of(bench.card("z")));
        dis = PaperModel.dis(DisSetup.of(bench.card("dis-nc").with("x", List.of(0.1, 1))));
    }

    Section run(Bench bench, double coarse) {
        return new Section(
                "Soft cut 1e-5 against 1e-7",
                List.of(
                        compare("Markov moment N = 4", coarse, cut -> moment(bench, cut)),
                        compare("Z at NLO, pb", coarse, cut -> nlo(bench, drellYan.withSoftCut(cut))),
                        compare("DIS at NLO and x > 0.1, pb", coarse, cut -> nlo(bench, dis.withSoftCut(cut)))));
    }

    private static Comparison compare(String name, double coarse, DoubleFunction<Estimate> atCut) {
        return new Comparison(name, atCut.apply(coarse), atCut.apply(FINE), Comparison.STATISTICAL);
    }

    private static Estimate nlo(Bench bench, PaperModel<?> model) {
        String name = "NLO at the cut " + model.inputs().rules().softCut();
        return WeightReport.measure(bench, name, 5e5, model).mean(WeightReport.NLO);
    }

    private static Estimate moment(Bench bench, double cut) {
        LadderRules rules = RULES.withSoftCut(cut);
        Measurement ladders = bench.measure("moment at the cut " + cut, 2e6, 1, (events, random, sums) -> {
            Gluons gluons = new Gluons();
            for (int i = 0; i < events; i++) {
                bench.subject().markov(rules, Z_MASS * Z_MASS, random, gluons);
                sums.add(0, Math.pow(gluons.fraction(), 3));
            }
        });
        return ladders.mean(0);
    }
}
