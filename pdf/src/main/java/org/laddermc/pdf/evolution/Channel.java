package org.laddermc.pdf.evolution;

import static org.laddermc.pdf.qcd.Qcd.CA;
import static org.laddermc.pdf.qcd.Qcd.CF;
import static org.laddermc.pdf.qcd.Qcd.TR;

import org.laddermc.pdf.qcd.Qcd;

/** The six independent entries of the DGLAP equations up to NLO. Σ is the sum of all quarks and antiquarks. */
enum Channel {
    /** q + q̄ of one flavour from itself. */
    PLUS,
    /** q − q̄ of one flavour from itself. */
    MINUS,
    /** q + q̄ of one flavour from Σ. */
    QUARK_FROM_SINGLET,
    /** q + q̄ of one flavour from the gluon. */
    QUARK_FROM_GLUON,
    /** The gluon from Σ. */
    GLUON_FROM_SINGLET,
    /** The gluon from itself. */
    GLUON_FROM_GLUON;

    Splitting oneLoop(int flavours) {
        return switch (this) {
            case PLUS, MINUS -> new Splitting(Qcd::pqq, 2 * CF, 1.5 * CF);
            case QUARK_FROM_SINGLET -> Splitting.regular(z -> 0);
            case QUARK_FROM_GLUON -> Splitting.regular(z -> 2 * Qcd.pqg(z));
            case GLUON_FROM_SINGLET -> Splitting.regular(Qcd::pgq);
            case GLUON_FROM_GLUON -> new Splitting(Qcd::pgg, 2 * CA, (11 * CA - 4 * TR * flavours) / 6);
        };
    }

    Splitting twoLoop(int flavours) {
        TwoLoopSplitting p = new TwoLoopSplitting(TR * flavours);
        return switch (this) {
            case PLUS -> new Splitting(z -> p.qq(z) + p.qqbar(z), 2 * CF * p.cusp(), p.quarkDelta());
            case MINUS -> new Splitting(z -> p.qq(z) - p.qqbar(z), 2 * CF * p.cusp(), p.quarkDelta());
            case QUARK_FROM_SINGLET -> Splitting.regular(z -> 2 * p.pureSinglet(z));
            case QUARK_FROM_GLUON -> Splitting.regular(z -> 2 * p.qg(z));
            case GLUON_FROM_SINGLET -> Splitting.regular(p::gq);
            case GLUON_FROM_GLUON -> new Splitting(p::gg, 2 * CA * p.cusp(), p.gluonDelta());
        };
    }
}
