package org.laddermc.gen.internal.weight;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.PartonicSetup;
import org.laddermc.gen.internal.weight.DensityTable.Correction;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.Densities;
import org.laddermc.pdf.qcd.Kernel;

/** Makes a process' {@link TabulatedPdfs}, with the corrections that its {@link Kernels} give. */
public final class Tabulator {
    private final DensityGrid grid;
    private final Kernels.Source kernels;
    private final boolean nlo;
    private final boolean keepNegative;
    private final Map<Choice, Correction> corrections = new ConcurrentHashMap<>();
    private final Map<Source, DensityTable> tables = new ConcurrentHashMap<>();
    private final List<Densities> nominal;

    private record Choice(boolean converted, double factor) {}

    private record Source(Densities densities, double factor) {}

    /** Creates the tabulator of a process that has kernels of its own: a plus distribution, and one for the gluon. */
    public Tabulator(PartonicSetup setup, Kernel ownQuark, Kernel ownGluon) {
        this(setup, Kernels.ofQuarks(ownQuark, ownGluon));
    }

    /** Creates the tabulator of a process that gives all of its kernels. */
    public Tabulator(PartonicSetup setup, Kernels.Source kernels) {
        grid = new DensityGrid(
                setup.minX(), setup.scales2().min(), setup.scales2().max());
        this.kernels = kernels;
        nlo = setup.card().get(Settings.NLO);
        keepNegative = setup.card().get(Settings.KEEP_NEGATIVE_PDFS);
        nominal = setup.beams().densities();
    }

    /** Creates the tabulator of a process that needs only the scheme's kernel. */
    public Tabulator(PartonicSetup setup) {
        this(setup, new Kernel(z -> 0, true), new Kernel(z -> 0, false));
    }

    /** Returns the nodes of its tables. */
    public DensityGrid grid() {
        return grid;
    }

    /** Tabulates the run's own beams, or the same with other PDFs, at some scales. */
    TabulatedPdfs tabulate(Collider beams, Calculation.Scales scales) {
        List<DensityTable> sides = beams.densities().stream()
                .map(densities -> table(densities, scales.factorisation(), nominal.contains(densities)))
                .toList();
        return new TabulatedPdfs(
                grid, sides, beams.pdf(), scales, !beams.densities().equals(nominal));
    }

    /**
     * The tables of the nominal densities serve several variations. Those of other PDFs must not keep their grids
     * alive.
     */
    private DensityTable table(Densities densities, double factor, boolean shared) {
        Function<Source, DensityTable> maker = source -> {
            Correction correction = nlo
                    ? corrections.computeIfAbsent(
                            new Choice(densities.pdf().set().isMonteCarloScheme(), factor), this::correction)
                    : matrices(Kernels.NONE);
            return new DensityTable(grid, densities, factor, correction, keepNegative);
        };
        Source source = new Source(densities, factor);
        return shared ? tables.computeIfAbsent(source, maker) : maker.apply(source);
    }

    private Correction correction(Choice choice) {
        return matrices(kernels.of(choice.converted, -2 * Math.log(choice.factor)));
    }

    private Correction matrices(Kernels all) {
        return new Correction(
                grid.convolution(all.quarkFromQuark()),
                grid.convolution(all.quarkFromGluon()),
                grid.convolution(all.gluonFromGluon()),
                grid.convolution(all.gluonFromQuarks()));
    }
}
