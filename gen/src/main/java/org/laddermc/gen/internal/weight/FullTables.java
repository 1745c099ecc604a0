package org.laddermc.gen.internal.weight;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Seeds;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.hard.Setup;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.internal.sampling.RandomStream;
import org.laddermc.pdf.Pdf;

/**
 * Everything that the full model prepares for a process before its first trial.
 *
 * @param foam the sampler of Born points
 * @param weightBound the bound on a trial's absolute weight, in pb
 */
public record FullTables(
        DensityGrid grid,
        Inputs nominal,
        Variations variations,
        LadderTables ladders,
        Foam foam,
        double weightBound,
        List<String> warnings) {
    private static final int CELLS = 800;

    /** Room above the sampler's ceilings for what probing missed. At NLO only the rare events at the cap need it. */
    private static final double NLO_ROOM = 1.02;

    private static final double LEADING_ORDER_ROOM = 1.2;

    /** Builds the tables; {@code density} gives the process' Born density on the unit square. */
    public static FullTables of(Setup setup, Tabulator tabulator, Function<Inputs, BornDensity> density, int threads) {
        Card card = setup.card();
        Pdf pdf = setup.pdf();
        DensityGrid grid = tabulator.grid();
        Inputs nominal = tabulator.nominal(pdf);
        Variations variations = Variations.of(setup, nominal, tabulator, threads);
        RandomStream random = new RandomStream(Seeds.of(card), RandomStream.Use.SET_UP, 0);
        Foam foam = Foam.adapt(2, CELLS, density.apply(nominal)::at, random);
        if (!(foam.bound() > 0)) {
            throw Settings.PROCESS.error("the cross section is zero everywhere with these settings and " + pdf.name());
        }
        return new FullTables(
                grid,
                nominal,
                variations,
                new LadderTables(card, pdf, grid.minX(), grid.maxQ2()),
                foam,
                foam.bound() * (card.get(Settings.NLO) ? NLO_ROOM * LadderWeight.CAP : LEADING_ORDER_ROOM),
                Stream.concat(
                                variations.warnings().stream(),
                                Coverage.warning(nominal, variations, density, threads).stream())
                        .toList());
    }

    /** Writes an event's ratios for the variations of scales and PDFs, from {@code ratios[1]} on. */
    public void vary(BornDensity density, LadderWeight weight, double[] ratios) {
        if (variations.hasOtherPdfs()) {
            weight.locate(grid, nominal, density.t());
        }
        for (int i = 0; i < variations.inputs().size(); i++) {
            Inputs varied = variations.inputs().get(i);
            BornDensity.Change change = density.change(varied);
            ratios[i + 1] = change.density() * weight.ratio(varied, change.delta());
        }
    }
}
