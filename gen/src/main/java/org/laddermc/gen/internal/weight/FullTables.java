package org.laddermc.gen.internal.weight;

import java.util.List;
import java.util.function.Function;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Seeds;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.PartonicSetup;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.Pdf;

/**
 * Everything that the full model prepares for a process before its first trial.
 *
 * @param ladders the tables of the hadrons' densities, each once
 * @param foam the sampler of Born points
 * @param weightBound the bound on a trial's absolute weight, in pb
 */
public record FullTables(
        DensityGrid grid,
        TabulatedPdfs nominal,
        Variations variations,
        List<LadderTables> ladders,
        Foam foam,
        double weightBound) {

    /** Room above the sampler's ceilings for what probing missed. At NLO only the rare events at the cap need it. */
    private static final double NLO_ROOM = 1.02;

    private static final double ROOM = 1.2;

    /** Builds the tables; {@code density} gives the process' Born density on the unit square. */
    public static FullTables of(
            PartonicSetup setup, Tabulator tabulator, Function<TabulatedPdfs, BornDensity> density, int threads) {
        CardValues card = setup.card();
        Pdf pdf = setup.beams().pdf();
        DensityGrid grid = tabulator.grid();
        TabulatedPdfs nominal = tabulator.tabulate(setup.beams(), Calculation.Scales.CENTRAL);
        Variations variations = Variations.of(setup, tabulator, density, nominal, threads);
        RandomStream random = new RandomStream(Seeds.of(card), RandomStream.Use.SET_UP, 0);
        BornDensity central = density.apply(nominal);
        Foam foam = central.sampler(random);
        if (!(foam.bound() > 0)) {
            throw Settings.PROCESS.error("the cross section is zero everywhere with these settings and " + pdf.name());
        }
        return new FullTables(
                grid,
                nominal,
                variations,
                setup.beams().densities().stream()
                        .map(densities -> new LadderTables(card, pdf, densities, grid.minX(), grid.maxQ2()))
                        .toList(),
                foam,
                foam.bound() * (card.get(Settings.NLO) && central.weighsRungs() ? NLO_ROOM * LadderWeight.CAP : ROOM));
    }

    /** Returns the ladders' tables of the hadron on a side. */
    public LadderTables ladders(int side) {
        return ladders.get(side == 0 ? 0 : ladders.size() - 1);
    }
}
