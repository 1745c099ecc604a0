package org.laddermc.gen.process;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.Setting;
import org.laddermc.pdf.Pdf;

/** One of the colliding particles. Charge conjugation lives here and nowhere else. */
public final class Beam {
    /** The greatest momentum fraction of a parton. Hadronisers need room for the remnant: Herwig asks 1 − x > 1e-3. */
    public static final double MAX_X = 0.9989;

    private final int id;
    private final double energy;
    private final double lightCone;
    private final @Nullable Densities densities;
    private final int sign;

    private Beam(int id, double energy, double mass, @Nullable Densities densities, int sign) {
        this.id = id;
        this.energy = energy;
        this.densities = densities;
        this.sign = sign;
        lightCone = energy + Math.sqrt((energy - mass) * (energy + mass));
    }

    /** Returns a lepton, whose mass is neglected. */
    static Beam lepton(int id, double energy) {
        return new Beam(id, energy, 0, null, 1);
    }

    /** Returns a hadron; a set that cannot describe it is charged to {@code setting}. */
    static Beam hadron(int id, double energy, Pdf pdf, Setting<?> setting) {
        if (pdf.set().particle() != Pdg.PROTON) {
            throw setting.error(
                    pdf.set().name() + " describes the particle " + pdf.set().particle() + ", not the proton");
        }
        return new Beam(id, energy, Pdg.PROTON_MASS, new Densities(pdf), Integer.signum(id));
    }

    /** Returns its PDG code. */
    public int id() {
        return id;
    }

    /** Returns its energy. */
    public double energy() {
        return energy;
    }

    /** Returns E + |p|, of which a parton takes the fraction x. */
    public double lightCone() {
        return lightCone;
    }

    /** Returns whether it has partons. */
    public boolean isHadron() {
        return densities != null;
    }

    /** Returns a hadron's densities, in which its partons are found by {@link #flavour}. */
    public Densities densities() {
        return Objects.requireNonNull(densities, "a lepton has no partons");
    }

    /** Turns the PDG code of one of its partons into that in {@link #densities}, or back. */
    public int flavour(int parton) {
        return parton == Pdg.GLUON ? parton : sign * parton;
    }

    /** Fills {@code xf} with x·f of its own partons, in the order of {@link Densities}. */
    public void fill(double x, double q2, boolean keepNegative, double[] xf) {
        densities().fill(x, q2, xf);
        for (int i = 0; i < Densities.GLUON && sign < 0; i++) {
            double antiquark = xf[i];
            xf[i] = xf[xf.length - 1 - i];
            xf[xf.length - 1 - i] = antiquark;
        }
        for (int i = 0; i < xf.length && !keepNegative; i++) {
            xf[i] = Math.max(xf[i], 0);
        }
    }
}
