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
import org.laddermc.pdf.qcd.Qcd;
import org.laddermc.pdf.qcd.SchemeKernel;

/**
 * Makes a process' {@link TabulatedPdfs}. A quark's correction is (K + ln(Q²/μ_F²)·P + C)⊗f, where C is the process'
 * own kernel, and K is left out for a set that is already in the Monte Carlo scheme.
 */
public final class Tabulator {
    private final DensityGrid grid;
    private final Kernel ownQuark;
    private final Kernel ownGluon;
    private final boolean nlo;
    private final boolean keepNegative;
    private final Map<Choice, Correction> corrections = new ConcurrentHashMap<>();
    private final Map<Source, DensityTable> tables = new ConcurrentHashMap<>();
    private final List<Densities> nominal;

    private record Choice(boolean converted, double factor) {}

    private record Source(Densities densities, double factor) {}

    /** Creates the tabulator of a process that has kernels of its own: a plus distribution, and one for the gluon. */
    public Tabulator(PartonicSetup setup, Kernel ownQuark, Kernel ownGluon) {
        grid = new DensityGrid(
                setup.minX(), setup.scales2().min(), setup.scales2().max());
        this.ownQuark = ownQuark;
        this.ownGluon = ownGluon;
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
                grid,
                sides,
                beams.pdf(),
                scales.renormalisation(),
                !beams.densities().equals(nominal));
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
                    : new Correction(new double[0][], new double[0][]);
            return new DensityTable(grid, densities, factor, correction, keepNegative);
        };
        Source source = new Source(densities, factor);
        return shared ? tables.computeIfAbsent(source, maker) : maker.apply(source);
    }

    private Correction correction(Choice choice) {
        double scheme = choice.converted ? 0 : 1;
        double log = -2 * Math.log(choice.factor);
        Kernel quark = new Kernel(z -> scheme * SchemeKernel.QUARK.at(z) + log * Qcd.pqq(z) + ownQuark.at(z), true);
        Kernel gluon = new Kernel(z -> scheme * SchemeKernel.GLUON.at(z) + log * Qcd.pqg(z) + ownGluon.at(z), false);
        return new Correction(grid.convolution(quark), grid.convolution(gluon));
    }
}
