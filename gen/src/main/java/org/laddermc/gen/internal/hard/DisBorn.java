package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Pdg;

/**
 * The Born process l q → l' q' with five massless flavours:
 * dσ/dx dQ² = (2π/Q⁴) Σ f_q(x) [c_same + c_opp (1−y)²], where c sums the squared amplitudes
 * α(Q²) Q_q Q_l + α g_q g_l Q²/(Q² + M²) over the beam's helicities, each with its share of the beam.
 */
public final class DisBorn {
    private final Electroweak electroweak;
    private final boolean charged;
    private final int lepton;
    private final boolean runningAlpha;
    private final double leftShare;
    private final List<Channel> channels;

    /**
     * A flavour that can be struck, and what it becomes.
     *
     * @param photon Q_q Q_l, or 0 for a W
     * @param leftSame g_q g_l for a left-handed lepton field and the quark of the beam particle's helicity
     */
    public record Channel(
            int struck,
            int outgoing,
            double photon,
            double leftSame,
            double leftOpposite,
            double rightSame,
            double rightOpposite) {}

    /**
     * The factors that all channels share at one Q².
     *
     * @param photon α(Q²)
     * @param boson α Q²/(Q² + M²)
     * @param leftShare the share of the beam that couples as a left-handed field
     */
    public record Propagators(double photon, double boson, double leftShare) {
        /** Returns a channel's c_same and c_opp. */
        public Helicities helicities(Channel channel) {
            double gamma = photon * channel.photon;
            return new Helicities(
                    average(gamma, channel.leftSame, channel.rightSame),
                    average(gamma, channel.leftOpposite, channel.rightOpposite));
        }

        /** Returns the chance of a left-handed field, if a share of the matrix element has equal helicities. */
        public double leftChance(Channel channel, double sameShare) {
            Helicities all = helicities(channel);
            Helicities left = new Propagators(photon, boson, 1).helicities(channel);
            return leftShare * left.mixed(sameShare) / all.mixed(sameShare);
        }

        private double average(double gamma, double left, double right) {
            double l = gamma + boson * left;
            double r = gamma + boson * right;
            return leftShare * l * l + (1 - leftShare) * r * r;
        }
    }

    /**
     * Creates the process.
     *
     * @param lepton the PDG code of the beam; a neutrino has only its left-handed field
     * @param polarisation the beam's mean helicity: +1 for right-handed particles, leptons and antileptons alike
     */
    public DisBorn(Electroweak electroweak, boolean charged, int lepton, double polarisation, boolean runningAlpha) {
        this.electroweak = electroweak;
        this.charged = charged;
        this.lepton = lepton;
        this.runningAlpha = runningAlpha && !charged && !Pdg.isNeutrino(lepton);
        leftShare = Pdg.isNeutrino(lepton) ? 1 : 0.5 * (1 - Integer.signum(lepton) * polarisation);
        channels = List.copyOf(charged ? chargedChannels() : neutralChannels());
    }

    private List<Channel> neutralChannels() {
        List<Channel> found = new ArrayList<>();
        double left = electroweak.zCoupling(Math.abs(lepton), true);
        double right = electroweak.zCoupling(Math.abs(lepton), false);
        for (int quark = -Pdg.BOTTOM; quark <= Pdg.BOTTOM; quark++) {
            if (quark != 0) {
                // An antiparticle has the helicity opposite to its field's chirality.
                boolean alike = quark * lepton > 0;
                double with = electroweak.zCoupling(Math.abs(quark), alike);
                double against = electroweak.zCoupling(Math.abs(quark), !alike);
                double photon = Electroweak.charge(Math.abs(quark)) * Electroweak.charge(Math.abs(lepton));
                found.add(
                        new Channel(quark, quark, photon, left * with, left * against, right * against, right * with));
            }
        }
        return found;
    }

    private List<Channel> chargedChannels() {
        List<Channel> found = new ArrayList<>();
        int sign = Integer.signum(lepton);
        for (int up = Pdg.UP; up <= Pdg.CHARM; up += 2) {
            for (int down = Pdg.DOWN; down <= Pdg.BOTTOM; down += 2) {
                double coupling = electroweak.wCouplings(up, down);
                // A charged lepton turns an up-type quark into a down-type one, and a neutrino does the reverse.
                int from = Pdg.isNeutrino(lepton) ? down : up;
                int to = up + down - from;
                found.add(new Channel(sign * from, sign * to, 0, coupling, 0, 0, 0));
                found.add(new Channel(-sign * to, -sign * from, 0, 0, coupling, 0, 0));
            }
        }
        return found;
    }

    /** Returns the factors of the amplitudes at this Q². */
    public Propagators at(double q2) {
        double mass = charged ? electroweak.wMass() : electroweak.zMass();
        return new Propagators(alpha(q2), electroweak.alpha() * q2 / (q2 + mass * mass), leftShare);
    }

    /** Returns 2π/Q⁴ in pb/GeV². */
    public static double flux(double q2) {
        return 2 * Math.PI * Electroweak.PICOBARN / (q2 * q2);
    }

    /** Returns the electromagnetic coupling: the photon's at this Q², or the fixed one where there is no photon. */
    public double alpha(double q2) {
        return runningAlpha ? RunningAlpha.at(q2) : electroweak.alpha();
    }

    /** Returns the struck flavours; in a charged current each appears once for each flavour that it can become. */
    public List<Channel> channels() {
        return channels;
    }

    /** Returns the PDG code of the lepton beam. */
    public int lepton() {
        return lepton;
    }

    /** Returns the PDG code of the scattered lepton. */
    public int scatteredLepton() {
        return charged ? lepton + (Pdg.isNeutrino(lepton) ? -1 : 1) * Integer.signum(lepton) : lepton;
    }
}
