package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Pdg;

/**
 * The Born process q q̄' → V → l l̄' with five massless flavours:
 * σ = (4πα²/9ŝ) · ¼ Σ |Q_q Q_l + g_q g_l ŝ/(ŝ − M² + iMΓ)|², summed over the four helicity pairs.
 */
public final class DrellYanBorn {
    private final Electroweak electroweak;
    private final int boson;
    private final int lepton;
    private final int antilepton;
    private final List<Channel> channels;

    /**
     * A pair of flavours that can annihilate.
     *
     * @param quark a positive PDG code
     * @param antiquark a negative PDG code
     * @param photon Q_q Q_l, or 0 for a W
     * @param ll g_q g_l for a left-handed quark and lepton
     * @param rl the same for a right-handed quark and a left-handed lepton
     */
    public record Channel(int quark, int antiquark, double photon, double ll, double rr, double lr, double rl) {}

    /**
     * The factors that all channels share at one ŝ, in pb: of the photon, of the interference, and of the boson.
     */
    public record Propagators(double photon, double interference, double boson) {
        /** Returns a channel's cross section in pb. */
        public Helicities helicities(Channel channel) {
            double photons = photon * channel.photon * channel.photon;
            return new Helicities(
                    pair(photons, channel.photon, channel.ll, channel.rr),
                    pair(photons, channel.photon, channel.lr, channel.rl));
        }

        private double pair(double photons, double charges, double one, double two) {
            return photons + interference * (charges * (one + two)) + boson * (one * one + two * two);
        }

        /** Returns the shares of a channel's four amplitudes. */
        public HelicityShares shares(Channel channel) {
            double inverse = 1 / helicities(channel).total();
            return new HelicityShares(
                    inverse * single(channel.photon, channel.ll),
                    inverse * single(channel.photon, channel.rr),
                    inverse * single(channel.photon, channel.rl));
        }

        private double single(double charges, double couplings) {
            return pair(0.5 * photon * charges * charges, charges, couplings, 0);
        }
    }

    /** Creates the process for a boson (23, 24 or −24) that decays to the family of a charged lepton (11, 13, 15). */
    public DrellYanBorn(Electroweak electroweak, int boson, int family) {
        this.electroweak = electroweak;
        this.boson = boson;
        lepton = boson == Pdg.W ? family + 1 : family;
        antilepton = boson == -Pdg.W ? -family - 1 : -family;
        channels = List.copyOf(boson == Pdg.Z ? neutralChannels() : chargedChannels());
    }

    private List<Channel> neutralChannels() {
        List<Channel> found = new ArrayList<>();
        for (int quark = Pdg.DOWN; quark <= Pdg.BOTTOM; quark++) {
            double photon = Electroweak.charge(quark) * Electroweak.charge(lepton);
            double ll = couplings(quark, true, true);
            double rr = couplings(quark, false, false);
            double lr = couplings(quark, true, false);
            double rl = couplings(quark, false, true);
            found.add(new Channel(quark, -quark, photon, ll, rr, lr, rl));
        }
        return found;
    }

    private double couplings(int quark, boolean leftQuark, boolean leftLepton) {
        return electroweak.zCoupling(quark, leftQuark) * electroweak.zCoupling(lepton, leftLepton);
    }

    private List<Channel> chargedChannels() {
        List<Channel> found = new ArrayList<>();
        for (int up = Pdg.UP; up <= Pdg.CHARM; up += 2) {
            for (int down = Pdg.DOWN; down <= Pdg.BOTTOM; down += 2) {
                double ll = electroweak.wCouplings(up, down);
                found.add(new Channel(boson > 0 ? up : down, boson > 0 ? -down : -up, 0, ll, 0, 0, 0));
            }
        }
        return found;
    }

    /** Returns the factors of the cross section at this ŝ. */
    public Propagators at(double s) {
        double off = s - mass() * mass();
        double damping = electroweak.runningWidth() ? s * width() / mass() : mass() * width();
        double denominator = off * off + damping * damping;
        double point = Electroweak.PICOBARN * Math.PI * electroweak.alpha() * electroweak.alpha() / (9 * s);
        return new Propagators(2 * point, 2 * point * s * off / denominator, point * s * s / denominator);
    }

    /** Returns the flavour pairs; either beam may give the quark. */
    public List<Channel> channels() {
        return channels;
    }

    /** Returns the boson's PDG code. */
    public int boson() {
        return boson;
    }

    /** Returns the PDG code of the outgoing fermion, which for a W⁺ is the neutrino. */
    public int lepton() {
        return lepton;
    }

    /** Returns the PDG code of the outgoing antifermion. */
    public int antilepton() {
        return antilepton;
    }

    /** Returns the boson's pole mass. */
    public double mass() {
        return boson == Pdg.Z ? electroweak.zMass() : electroweak.wMass();
    }

    /** Returns the boson's width. */
    public double width() {
        return boson == Pdg.Z ? electroweak.zWidth() : electroweak.wWidth();
    }

    /** Returns the electromagnetic coupling. */
    public double alpha() {
        return electroweak.alpha();
    }
}
