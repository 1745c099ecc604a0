package org.laddermc.gen.validation;

import static org.laddermc.gen.validation.WeightReport.LEADING;
import static org.laddermc.gen.validation.WeightReport.NLO;
import static org.laddermc.gen.validation.WeightReport.REAL;

import java.util.List;
import org.laddermc.gen.internal.drellyan.BornPhaseSpace;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.paper.PaperDrellYanTrial;
import org.laddermc.gen.internal.paper.PaperModel;

/** The paper's central claim: the exclusive Monte Carlo equals the collinear factorisation formulas. */
final class DrellYanChecks {
    private static final Axis MASS = new Axis("mass [GeV]", 25, 66, 116);
    private static final Axis RAPIDITY = new Axis("rapidity before recoil", 22, -5.5, 5.5);

    private static final int MASS_BINS = WeightReport.SLOTS;
    private static final int RAPIDITY_BINS = MASS_BINS + MASS.bins();
    private static final int SLOTS = RAPIDITY_BINS + RAPIDITY.bins();

    private final PaperModel<PaperDrellYanTrial> model;
    private final FactorisedDrellYan formula;

    DrellYanChecks(Bench bench) {
        DrellYanSetup setup = DrellYanSetup.of(bench.card("z").with("mass", List.of(MASS.min(), MASS.max())));
        model = PaperModel.drellYan(setup);
        formula = new FactorisedDrellYan(setup, model.inputs(), MASS, RAPIDITY);
    }

    Section run(Bench bench) {
        Measurement events = bench.measure("Drell-Yan", 1.2e7, SLOTS, (count, random, sums) -> {
            PaperDrellYanTrial trial = model.trial(random);
            for (int i = 0; i < count; i++) {
                Subject.Weights weights = bench.subject().draw(trial);
                WeightReport.add(weights, sums);
                BornPhaseSpace.Point point = trial.point();
                sums.add(MASS_BINS, MASS, Math.sqrt(point.mass2()), weights.leading());
                sums.add(RAPIDITY_BINS, RAPIDITY, Math.log(point.x1() / point.x2()) / 2, weights.leading());
            }
        });
        Spectrum mass = new Spectrum(
                "LO mass",
                MASS,
                "$d\\sigma/dM$ [pb/GeV]",
                events.histogram(MASS_BINS, MASS),
                formula.byMass(),
                "factorisation formula");
        Spectrum rapidity = new Spectrum(
                "LO rapidity before recoil",
                RAPIDITY,
                "$d\\sigma/dy$ [pb]",
                events.histogram(RAPIDITY_BINS, RAPIDITY),
                formula.byRapidity(),
                "factorisation formula");
        return new Section(
                "Z production at 13 TeV against the factorisation formulas",
                List.of(
                        new Comparison(
                                "LO cross section (eq:LOfactDY2LO), pb", events.mean(LEADING), formula.leading(), 5e-4),
                        mass.worstBin(),
                        rapidity.worstBin(),
                        new Comparison(
                                "mean sum of deltas against C_2r",
                                events.ratio(REAL, LEADING),
                                formula.real() / formula.leading(),
                                0.01),
                        new Comparison("NLO cross section (eq:DYanxch), pb", events.mean(NLO), formula.nlo(), 5e-4)),
                List.of(WeightReport.note(events)),
                List.of(mass, rapidity, WeightReport.spectrum("NLO weight of the Z", events)));
    }
}
