package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.run.Model;
import org.laddermc.gen.internal.run.ModelFactory;
import org.laddermc.gen.internal.run.Trial;
import org.laddermc.gen.internal.sampling.RandomStream;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.gen.internal.weight.Variations;
import org.laddermc.pdf.Pdf;

/** W and Z production in the full model. */
public record DrellYanModel(DrellYanSetup setup, FullTables tables) implements Model {
    /** The service entry. */
    public static final class Factory implements ModelFactory {
        @Override
        public List<String> processes() {
            return DrellYanSetup.PROCESSES;
        }

        @Override
        public String model() {
            return "full";
        }

        @Override
        public Model create(Card card, int threads) {
            DrellYanSetup setup = DrellYanSetup.of(card);
            double min2 = Math.pow(setup.mass().min(), 2);
            double max2 = Math.pow(setup.mass().max(), 2);
            DensityGrid grid = new DensityGrid(min2 / setup.s(), min2, max2);
            return new DrellYanModel(
                    setup,
                    FullTables.of(
                            setup.card(),
                            setup.pdf(),
                            new Tabulator(setup.card(), grid),
                            nominal -> new DrellYanDensity(setup, grid, nominal)::at,
                            threads));
        }
    }

    @Override
    public Card card() {
        return setup.card();
    }

    @Override
    public Beams beams() {
        return setup.beams();
    }

    @Override
    public Pdf pdf() {
        return setup.pdf();
    }

    @Override
    public double weightBound() {
        return tables.weightBound();
    }

    @Override
    public Variations variations() {
        return tables.variations();
    }

    @Override
    public List<String> warnings() {
        return tables.warnings();
    }

    @Override
    public Trial trial(RandomStream random) {
        return new DrellYanTrial(setup, tables, random);
    }
}
