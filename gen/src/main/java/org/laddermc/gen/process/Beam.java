package org.laddermc.gen.process;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Projectiles;
import org.laddermc.gen.card.BeamNames;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.SumRules;

/**
 * One of the colliding particles. Charge conjugation and isospin live here and in its {@link Densities}, and nowhere
 * else.
 */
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

    /**
     * Returns a hadron or a nucleus, or nothing if the set cannot describe it.
     *
     * @param energy per nucleon, or 0 for a target at rest
     */
    static Optional<Beam> hadron(int id, double energy, Pdf pdf) {
        int described = pdf.set().particle();
        boolean ofNucleons = Projectiles.isNucleus(id) || id == Projectiles.NEUTRON;
        if (described == Pdg.PROTON && ofNucleons) {
            boolean averaged = Projectiles.isNucleus(id) && isAveraged(pdf);
            return Optional.of(hadron(id, energy, new Densities(pdf, averaged ? 0 : Projectiles.neutronShare(id)), 1));
        }
        return described == id || (described == -id && id != Pdg.PROTON)
                ? Optional.of(hadron(id, energy, new Densities(pdf, 0), described == id ? 1 : -1))
                : Optional.empty();
    }

    private static Beam hadron(int id, double energy, Densities densities, int sign) {
        double mass = Projectiles.mass(id);
        return new Beam(id, Math.max(energy, mass), mass, densities, sign);
    }

    /** Some nuclear sets call themselves a proton's. Their three valence quarks are about as often d as u. */
    private static boolean isAveraged(Pdf pdf) {
        SumRules sums = SumRules.of(pdf, Math.min(Math.max(pdf.q2Min(), 100), pdf.q2Max()));
        return Math.abs(sums.up() + sums.down() - 3) < 0.5 && sums.up() - sums.down() < 0.5;
    }

    /** Returns how a nucleus gets its densities, in words. */
    String composition() {
        int protons = Projectiles.protons(id);
        return BeamNames.of(id)
                + (densities().mirrored() == 0
                        ? " takes " + densities().pdf().set().name() + " as it is, as the set of its mean nucleon"
                        : " is " + protons + " + " + (Projectiles.nucleons(id) - protons)
                                + " free protons and neutrons");
    }

    /** Returns its PDG code. */
    public int id() {
        return id;
    }

    /** Returns its energy, per nucleon for a nucleus. */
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
