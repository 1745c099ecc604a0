package org.laddermc.gen.internal.weight;

import java.util.List;
import org.laddermc.pdf.qcd.Kernel;
import org.laddermc.pdf.qcd.Qcd;
import org.laddermc.pdf.qcd.SchemeKernel;

/** The terms of a process' NLO correction to each density. Each list is summed, and may be empty. */
public record Kernels(
        List<Kernel> quarkFromQuark,
        List<Kernel> quarkFromGluon,
        List<Kernel> gluonFromGluon,
        List<Kernel> gluonFromQuarks) {
    /** No correction. */
    static final Kernels NONE = new Kernels(List.of(), List.of(), List.of(), List.of());

    /** Gives a process' kernels for one table. */
    @FunctionalInterface
    public interface Source {
        /**
         * Returns them.
         *
         * @param converted whether the set's quarks are in the Monte Carlo scheme already
         * @param log ln(Q²/μ_F²)
         */
        Kernels of(boolean converted, double log);
    }

    /** Returns (K + ln(Q²/μ_F²)·P + C) for the quarks, where C is the process' own. A converted set gets no K. */
    static Source ofQuarks(Kernel ownQuark, Kernel ownGluon) {
        return (converted, log) -> {
            double scheme = converted ? 0 : 1;
            Kernel quark = new Kernel(z -> scheme * SchemeKernel.QUARK.at(z) + log * Qcd.pqq(z) + ownQuark.at(z), true);
            Kernel gluon =
                    new Kernel(z -> scheme * SchemeKernel.GLUON.at(z) + log * Qcd.pqg(z) + ownGluon.at(z), false);
            return new Kernels(List.of(quark), List.of(gluon), List.of(), List.of());
        };
    }
}
