package org.laddermc.gen.validation;

import static org.laddermc.gen.validation.Comparison.STATISTICAL;
import static org.laddermc.gen.validation.WeightReport.LEADING;
import static org.laddermc.gen.validation.WeightReport.NLO;
import static org.laddermc.gen.validation.WeightReport.REAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.gen.internal.fixedorder.Coefficients;
import org.laddermc.gen.internal.fixedorder.DisCalculation;
import org.laddermc.gen.internal.fixedorder.Theory;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.paper.PaperDisTrial;
import org.laddermc.gen.internal.paper.PaperInputs;
import org.laddermc.gen.internal.paper.PaperModel;
import org.laddermc.gen.process.Calculation;

/**
 * Whole DIS events at HERA against eq:DIS-LO-compact and eq:SfunDISMC. These hold at first order only, so the coupling
 * is small. The charged current tests the parity-violating part, which the paper does not have.
 */
final class DisChecks {
    private static final double ALPHA_S = 0.02;

    private final List<Current> currents;

    /** A current, and its cross sections from the formulas in pb. */
    private record Current(String name, PaperModel<PaperDisTrial> model, double leading, double nlo) {}

    DisChecks(Bench bench) {
        currents = List.of(current(bench, "dis-nc"), current(bench, "dis-cc"));
    }

    private static Current current(Bench bench, String name) {
        DisSetup setup =
                DisSetup.of(bench.card(name).with("ladder.alpha-s", ALPHA_S).with("q2", List.of(1e4, 2e4)));
        PaperModel<PaperDisTrial> model = PaperModel.dis(setup);
        return new Current(
                name,
                model,
                formula(setup, model.inputs(), PaperFormulas.leadingOrderDis()),
                formula(setup, model.inputs(), Coefficients.MONTE_CARLO));
    }

    /** Folds coefficient functions with D_I, the PDFs at q0 evolved by G(Q, x). */
    private static double formula(DisSetup setup, PaperInputs inputs, Coefficients coefficients) {
        Map<Double, Folding> ladders = new HashMap<>();
        Theory.Partons evolved = (side, x, q2, xf) -> ladders.computeIfAbsent(
                        q2, at -> new BarePdf(inputs.rules(), Math.sqrt(at)).folding(setup.minX(at)))
                .evolve(inputs, side, x, xf);
        return new DisCalculation(setup, new Theory(evolved, coefficients, q2 -> ALPHA_S))
                .nlo(Calculation.Scales.CENTRAL);
    }

    Section run(Bench bench) {
        List<Comparison> rows = new ArrayList<>();
        for (Current current : currents) {
            Measurement events = WeightReport.measure(bench, current.name(), 2e6, current.model());
            String name = current.name() + ": ";
            rows.add(new Comparison(
                    name + "LO (eq:DIS-LO-compact), pb", events.mean(LEADING), current.leading(), STATISTICAL));
            rows.add(new Comparison(name + "NLO (eq:SfunDISMC), pb", events.mean(NLO), current.nlo(), STATISTICAL));
            rows.add(new Comparison(
                    name + "mean sum of deltas",
                    events.ratio(REAL, LEADING),
                    current.nlo() / current.leading() - 1,
                    STATISTICAL));
        }
        Measurement weights =
                WeightReport.measure(bench, "DIS weights", 5e5, PaperModel.dis(DisSetup.of(bench.card("dis-nc"))));
        return new Section(
                "DIS at HERA against the factorisation formulas, at alpha_s = " + ALPHA_S,
                rows,
                List.of("at alpha_s = " + Bench.RULES.alphaS() + ", " + WeightReport.note(weights)),
                List.of(WeightReport.spectrum("NLO weight in DIS", weights)));
    }
}
