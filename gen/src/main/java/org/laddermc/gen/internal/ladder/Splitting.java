package org.laddermc.gen.internal.ladder;

import org.laddermc.pdf.qcd.Qcd;

/** The four leading-order splittings, named parent → daughter + emitted parton. The daughter keeps the fraction z. */
public enum Splitting {
    /** q → qg. */
    Q_QG,
    /** g → qq̄. */
    G_QQ,
    /** g → gg. */
    G_GG,
    /** q → gq. */
    Q_GQ;

    /** Returns the splitting that gives a gluon or a quark as its daughter, and emits a gluon or a quark. */
    static Splitting of(boolean toGluon, boolean emitsGluon) {
        if (emitsGluon) {
            return toGluon ? G_GG : Q_QG;
        }
        return toGluon ? Q_GQ : G_QQ;
    }

    /** Returns the unregularised kernel P(z). */
    public double kernel(double z) {
        if (this == Q_QG) {
            return Qcd.pqq(z);
        }
        return this == G_GG ? Qcd.pgg(z) : this == G_QQ ? Qcd.pqg(z) : Qcd.pgq(z);
    }

    /** Returns whether it ends the line of the hard process' parton, given whether it lies on that line. */
    public boolean endsLine(boolean onLine) {
        return onLine && !emitsGluon();
    }

    /** Returns whether it emits a gluon, so that it diverges as z → 1 and needs a cut on kT. */
    public boolean emitsGluon() {
        return this == Q_QG || this == G_GG;
    }
}
