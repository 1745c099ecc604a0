package org.laddermc.gen.process;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.Pdg;
import org.laddermc.pdf.Pdf;

/**
 * The parton densities of a beam or of its antiparticle. Beams whose densities are equal can share their tables.
 *
 * @param mirrored the share of the set that is taken with u and d exchanged, which makes a proton's a neutron's
 */
public record Densities(Pdf pdf, double mirrored) {
    /** The place of the gluon among the partons; a quark stands at this plus its PDG code. */
    public static final int GLUON = 6;

    /** Fills {@code xf} with x·f of all partons. */
    public void fill(double x, double q2, double[] xf) {
        pdf.xfAll(x, q2, xf);
        for (int sign = -1; sign <= 1 && mirrored > 0; sign += 2) {
            double up = xf[GLUON + sign * Pdg.UP];
            double down = xf[GLUON + sign * Pdg.DOWN];
            xf[GLUON + sign * Pdg.UP] = (1 - mirrored) * up + mirrored * down;
            xf[GLUON + sign * Pdg.DOWN] = (1 - mirrored) * down + mirrored * up;
        }
    }

    // These two are written out, as Java would take milliseconds of every start to make them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Densities that && pdf.equals(that.pdf) && mirrored == that.mirrored;
    }

    @Override
    public int hashCode() {
        return pdf.hashCode();
    }
}
