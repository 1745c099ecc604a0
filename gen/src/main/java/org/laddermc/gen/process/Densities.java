package org.laddermc.gen.process;

import org.laddermc.pdf.Pdf;

/** The parton densities of a beam or of its antiparticle. Beams whose densities are equal can share their tables. */
public record Densities(Pdf pdf) {
    /** The place of the gluon among the partons; a quark stands at this plus its PDG code. */
    public static final int GLUON = 6;

    /** Fills {@code xf} with x·f of all partons. */
    public void fill(double x, double q2, double[] xf) {
        pdf.xfAll(x, q2, xf);
    }
}
