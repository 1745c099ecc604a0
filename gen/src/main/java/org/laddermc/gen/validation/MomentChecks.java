package org.laddermc.gen.validation;

import static org.laddermc.event.Pdg.Z_MASS;
import static org.laddermc.gen.internal.fixedorder.Convolution.moment;
import static org.laddermc.gen.validation.Bench.RULES;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.internal.fixedorder.Coefficient;
import org.laddermc.gen.internal.paper.Gluons;

/** The coefficient functions that the Monte Carlo holds: those of DIS, and their relation to that of Drell–Yan. */
final class MomentChecks {
    private static final List<Integer> MOMENTS = List.of(2, 4);

    private MomentChecks() {}

    static Section run(Bench bench) {
        DisMoments dis = new DisMoments(bench);
        Measurement drellYan = drellYan(bench);
        Coefficient subtracted = PaperFormulas.SUBTRACTED.plus(-DisMoments.longitudinalShare(), PaperFormulas.CL);
        double unit = PaperFormulas.coupling(RULES.alphaS()) * PaperFormulas.resolvedShare(RULES.q0(), Z_MASS);
        List<Comparison> rows = new ArrayList<>();
        for (int n : MOMENTS) {
            String at = "N = " + n + ": ";
            rows.add(new Comparison(
                    at + "final state (eq:CFord1)", dis.finalState(n), moment(PaperFormulas.FINAL_STATE, n), 0.01));
            rows.add(new Comparison(at + "C_2", dis.c2(n), moment(PaperFormulas.C2, n), 0.01));
            rows.add(new Comparison(at + "C_L", dis.cl(n), moment(PaperFormulas.CL, n), 0.01));
            rows.add(new Comparison(
                    at + "C_DeltaNLO/W_0 at y = " + DisMoments.Y, dis.subtracted(n), moment(subtracted, n), 0.05));
            // Each of Drell–Yan's two ladders holds half of C_2r.
            Estimate real = Estimate.exact(0).plus(2 / unit, drellYan.ratio(2 * n + 1, 2 * n));
            rows.add(new Comparison(
                    at + "Drell-Yan's C_2r - 2 C_2 (eq:AEM78)",
                    real.plus(-2, dis.c2(n)),
                    moment(PaperFormulas.AEM, n) - PaperFormulas.VIRTUAL_AND_SOFT,
                    0.02));
        }
        rows.add(new Comparison("mean DIS weight at y = 0", dis.meanWeight(), 1, Comparison.STATISTICAL));
        return new Section("Moments of the DIS coefficient functions, in units of C_F alpha_s/pi", rows);
    }

    /** Measures ⟨x^(N−1)⟩ in slot 2N and ⟨x^(N−1) Σδ⟩ in the next. Their ratio has no higher orders. */
    private static Measurement drellYan(Bench bench) {
        return bench.measure("Drell-Yan moments", 1e6, 10, (events, random, sums) -> {
            Gluons gluons = new Gluons();
            for (int i = 0; i < events; i++) {
                bench.subject().markov(RULES, Z_MASS * Z_MASS, random, gluons);
                double deltas = gluons.sum(bench.subject()::drellYanDelta);
                for (int n : MOMENTS) {
                    double power = Math.pow(gluons.fraction(), n - 1);
                    sums.add(2 * n, power);
                    sums.add(2 * n + 1, power * deltas);
                }
            }
        });
    }
}
