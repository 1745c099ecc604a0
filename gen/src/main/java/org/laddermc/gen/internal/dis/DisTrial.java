package org.laddermc.gen.internal.dis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.internal.weight.Reweighter;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;
import org.laddermc.pdf.qcd.Kernel;
import org.laddermc.pdf.qcd.Qcd;

/** Deep-inelastic scattering in the full model: a Born point, and its {@link DisLadders}. */
public final class DisTrial implements Trial {
    /** F = 2C_F [−ln(1−z)/(1−z) − 3/(4(1−z)) + (3+z)/4]₊, what the final-state ladder does to x (eq:CFord1). */
    static final Kernel FINAL_STATE =
            new Kernel(z -> 2 * Qcd.CF * ((3 + z) / 4 - (Math.log(1 - z) + 0.75) / (1 - z)), true);

    /** D = −P_qg(z) ln(1−z), the integral of the {@link WideConversion}. */
    private static final Kernel WIDE_CONVERSION = new Kernel(z -> -Qcd.pqg(z) * Math.log(1 - z), false);

    private final FullTables tables;
    private final Reweighter reweighter;
    private final RandomStream random;
    private final DisDensity density;
    private final DisLadders ladders;
    private final DisRecord record;
    private final double cap;
    private final double[] unit = new double[2];

    private DisDensity.@Nullable Picked born;
    private double bornWeight;

    private DisTrial(DisSetup setup, FullTables tables, RandomStream random) {
        this.tables = tables;
        reweighter = new Reweighter(setup.beams(), tables);
        this.random = random;
        density = new DisDensity(setup, tables.grid(), tables.nominal());
        ladders = new DisLadders(setup, tables.ladders(setup.side()), random);
        record = new DisRecord(setup, setup.card().get(Settings.KT_CUT));
        cap = setup.card().get(Settings.NLO) ? LadderWeight.CAP : 1;
    }

    /** Builds the tables of a set-up. */
    public static FullModel model(DisSetup setup, int threads) {
        Tabulator tabulator = new Tabulator(setup, FINAL_STATE, WIDE_CONVERSION);
        FullTables tables =
                FullTables.of(setup, tabulator, pdfs -> new DisDensity(setup, tabulator.grid(), pdfs), threads);
        return new FullModel(setup, tables, random -> new DisTrial(setup, tables, random));
    }

    @Override
    public double draw(double threshold) {
        double volume = tables.foam().sample(random, unit);
        DisDensity.Flavours flavours = density.at(unit);
        if (flavours == null || volume * flavours.value() * cap <= threshold) {
            return 0;
        }
        DisDensity.Picked picked = flavours.pick(random.uniform());
        born = picked;
        bornWeight = volume * flavours.value() * picked.sign();
        ladders.evolve(picked.point(0.5), picked.t(), picked.xf() > 0);
        return bornWeight * ladders.weight().value() * picked.helicityFactor(ladders.sameShare());
    }

    @Override
    public @Nullable HardEvent build() {
        DisDensity.Picked picked = Objects.requireNonNull(born);
        DisPoint point = picked.point(ladders.sameShare());
        return record.build(point, ladders.finalState(), ladders.initialState(), picked.alphaS(), picked.xf(), random);
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        DisDensity.Picked picked = Objects.requireNonNull(born);
        reweighter.vary(picked, ladders.weight(), ratios);
        if (tables.variations().weights().ladder()) {
            ladders.reweight(picked.t(), ratios, spare);
        }
    }

    /** The ladders draw rungs on top of the whole Born density, and first order has only its leading term. */
    @Override
    public void firstOrder(FirstOrder emissions) {
        DisDensity.Picked picked = Objects.requireNonNull(born);
        ladders.firstOrder(picked.point(ladders.sameShare()), picked.t(), (exact, factor) -> {
            double squared = exact.same() + exact.opposite();
            double helicities = picked.helicityFactor(exact.same() / squared);
            emissions.accept(
                    Math.sqrt(exact.pt2()), bornWeight * picked.firstOrderCoupling() * factor * squared * helicities);
        });
    }

    @Override
    public long boundViolations() {
        return ladders.violations();
    }
}
