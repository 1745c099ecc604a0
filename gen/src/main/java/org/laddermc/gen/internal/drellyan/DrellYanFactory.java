package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.run.FullModel;
import org.laddermc.gen.internal.run.Model;
import org.laddermc.gen.internal.run.ModelFactory;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.Tabulator;

/** W and Z production in the full model. */
public final class DrellYanFactory implements ModelFactory {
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
        DensityGrid grid = new DensityGrid(
                setup.minX(), setup.scales2().min(), setup.scales2().max());
        FullTables tables = FullTables.of(
                setup, new Tabulator(card, grid), nominal -> new DrellYanDensity(setup, grid, nominal), threads);
        return new FullModel(setup, tables, random -> new DrellYanTrial(setup, tables, random));
    }
}
