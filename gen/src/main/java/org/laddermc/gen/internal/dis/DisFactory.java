package org.laddermc.gen.internal.dis;

import static org.laddermc.pdf.internal.convolution.Qcd.CF;

import java.util.List;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.run.FullModel;
import org.laddermc.gen.internal.run.Model;
import org.laddermc.gen.internal.run.ModelFactory;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.pdf.internal.convolution.Kernel;
import org.laddermc.pdf.internal.convolution.Qcd;

/** Deep-inelastic scattering in the full model. */
public final class DisFactory implements ModelFactory {
    /** F = 2C_F [−ln(1−z)/(1−z) − 3/(4(1−z)) + (3+z)/4]₊, what the final-state ladder does to x (eq:CFord1). */
    private static final Kernel FINAL_STATE =
            new Kernel(z -> 2 * CF * ((3 + z) / 4 - (Math.log(1 - z) + 0.75) / (1 - z)), true);

    /** D = −P_qg(z) ln(1−z), the integral of the {@link WideConversion}. */
    private static final Kernel WIDE_CONVERSION = new Kernel(z -> -Qcd.pqg(z) * Math.log(1 - z), false);

    @Override
    public List<String> processes() {
        return DisSetup.PROCESSES;
    }

    @Override
    public String model() {
        return "full";
    }

    @Override
    public Model create(Card card, int threads) {
        DisSetup setup = DisSetup.of(card);
        DensityGrid grid =
                new DensityGrid(setup.minX(), setup.q2().min(), setup.q2().max());
        FullTables tables = FullTables.of(
                setup,
                new Tabulator(card, grid, FINAL_STATE, WIDE_CONVERSION),
                nominal -> new DisDensity(setup, grid, nominal),
                threads);
        return new FullModel(setup, tables, random -> new DisTrial(setup, tables, random));
    }
}
