package org.laddermc.gen.internal.ladder;

import static org.laddermc.pdf.qcd.Qcd.CA;
import static org.laddermc.pdf.qcd.Qcd.CF;
import static org.laddermc.pdf.qcd.Qcd.TR;

/** The four leading-order splittings, named parent → daughter + emitted parton. The daughter keeps the fraction z. */
public enum Splitting {
    /** q → qg. */
    Q_QG(0, 2 * CF, 0, -CF, -CF, 0),
    /** g → qq̄. */
    G_QQ(1, 0, 0, TR, -2 * TR, 2 * TR),
    /** g → gg. */
    G_GG(0, 2 * CA, 2 * CA, -4 * CA, 2 * CA, -2 * CA),
    /** q → gq. */
    Q_GQ(1, 0, 2 * CF, -2 * CF, CF, 0);

    private final double quarks;
    private final double soft;
    private final double hard;
    private final double constant;
    private final double linear;
    private final double quadratic;

    /** One form serves all kernels, and needs no jump: soft/(1−z) + hard/z + a polynomial. */
    Splitting(int quarks, double soft, double hard, double constant, double linear, double quadratic) {
        this.quarks = quarks;
        this.soft = soft;
        this.hard = hard;
        this.constant = constant;
        this.linear = linear;
        this.quadratic = quadratic;
    }

    /** Returns the unregularised kernel P(z), for 0 &lt; z &lt; 1. */
    public double kernel(double z) {
        return (soft * z + hard * (1 - z)) / (z * (1 - z)) + constant + z * (linear + z * quadratic);
    }

    /** Returns one of two finite numbers, by what it emits, with no jump. */
    double choose(double forGluon, double forQuark) {
        return (1 - quarks) * forGluon + quarks * forQuark;
    }

    /** Returns whether it ends the line of the hard process' parton, given whether it lies on that line. */
    public boolean endsLine(boolean onLine) {
        return onLine && !emitsGluon();
    }

    /** Returns whether it emits a gluon, so that it diverges as z → 1 and needs a cut on kT. */
    public boolean emitsGluon() {
        return quarks == 0;
    }
}
