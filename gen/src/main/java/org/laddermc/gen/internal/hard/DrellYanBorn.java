package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.Settings;

/**
 * The Born process q q̄' → V → l l̄' with five massless flavours:
 * σ = (4πα²/9ŝ) · ¼ Σ |Q_q Q_l + g_q g_l ŝ/(ŝ − M² + iMΓ)|², summed over the four helicity pairs.
 */
public final class DrellYanBorn {
    private final Electroweak electroweak;
    private final boolean charged;
    private final List<Channel> channels;

    /**
     * What a pair of quarks becomes, in PDG codes.
     *
     * @param lepton the outgoing fermion, which for a W⁺ is the neutrino
     */
    public record Decay(int boson, int lepton, int antilepton) {}

    /**
     * A pair of flavours that can annihilate, and the decays that have the same couplings.
     *
     * @param quark a positive PDG code
     * @param antiquark a negative PDG code
     * @param photon Q_q Q_l, or 0 for a W
     * @param ll g_q g_l for a left-handed quark and lepton
     * @param rl the same for a right-handed quark and a left-handed lepton
     */
    public record Channel(
            int quark, int antiquark, List<Decay> decays, double photon, double ll, double rr, double lr, double rl) {
        /** Returns the decay that a uniform number picks. */
        public Decay decay(double uniform) {
            return decays.get(Math.min((int) (uniform * decays.size()), decays.size() - 1));
        }
    }

    /**
     * The factors that all channels share at one ŝ, in pb: of the photon, of the interference, and of the boson.
     */
    public record Propagators(double photon, double interference, double boson) {
        /** Returns a channel's cross section in pb, summed over its decays. */
        public Helicities helicities(Channel channel) {
            double photons = photon * channel.photon * channel.photon;
            return new Helicities(
                    channel.decays.size() * pair(photons, channel.photon, channel.ll, channel.rr),
                    channel.decays.size() * pair(photons, channel.photon, channel.lr, channel.rl));
        }

        private double pair(double photons, double charges, double one, double two) {
            return photons + interference * (charges * (one + two)) + boson * (one * one + two * two);
        }

        /** Returns the shares of a channel's four amplitudes. */
        public HelicityShares shares(Channel channel) {
            double inverse = channel.decays.size() / helicities(channel).total();
            return new HelicityShares(
                    inverse * single(channel.photon, channel.ll),
                    inverse * single(channel.photon, channel.rr),
                    inverse * single(channel.photon, channel.rl));
        }

        /**
         * Returns what dσ/dcos θ is proportional to, for one helicity of the lepton and θ between it and the quark.
         */
        public double pattern(Channel channel, double cos, boolean leftLepton) {
            return single(channel.photon, leftLepton ? channel.ll : channel.rr) * (1 + cos) * (1 + cos)
                    + single(channel.photon, leftLepton ? channel.rl : channel.lr) * (1 - cos) * (1 - cos);
        }

        private double single(double charges, double couplings) {
            return pair(0.5 * photon * charges * charges, charges, couplings, 0);
        }
    }

    /**
     * Creates the process.
     *
     * @param bosons the Z alone, or one or both W's
     * @param families the charged leptons of the decays' families, and for the Z also {@link Settings#NEUTRINOS}
     */
    public DrellYanBorn(Electroweak electroweak, List<Integer> bosons, List<Integer> families) {
        this.electroweak = electroweak;
        charged = !bosons.contains(Pdg.Z);
        List<Channel> found = new ArrayList<>();
        if (charged) {
            bosons.forEach(boson -> addCharged(boson, families, found));
        } else {
            addNeutral(families.stream().filter(Pdg::isChargedLepton).toList(), found);
            addNeutral(families.contains(Settings.NEUTRINOS) ? List.of(12, 14, 16) : List.of(), found);
        }
        channels = List.copyOf(found);
    }

    private void addNeutral(List<Integer> leptons, List<Channel> found) {
        List<Decay> decays = leptons.stream()
                .map(lepton -> new Decay(Pdg.Z, lepton, -lepton))
                .toList();
        for (int quark = Pdg.DOWN; quark <= Pdg.BOTTOM && !leptons.isEmpty(); quark++) {
            double leftQuark = electroweak.zCoupling(quark, true);
            double rightQuark = electroweak.zCoupling(quark, false);
            double left = electroweak.zCoupling(leptons.get(0), true);
            double right = electroweak.zCoupling(leptons.get(0), false);
            double photon = Electroweak.charge(quark) * Electroweak.charge(leptons.get(0));
            found.add(new Channel(
                    quark,
                    -quark,
                    decays,
                    photon,
                    leftQuark * left,
                    rightQuark * right,
                    leftQuark * right,
                    rightQuark * left));
        }
    }

    private void addCharged(int boson, List<Integer> families, List<Channel> found) {
        List<Decay> decays = families.stream()
                .map(family ->
                        boson > 0 ? new Decay(boson, family + 1, -family) : new Decay(boson, family, -family - 1))
                .toList();
        for (int up = Pdg.UP; up <= Pdg.CHARM; up += 2) {
            for (int down = Pdg.DOWN; down <= Pdg.BOTTOM; down += 2) {
                double ll = electroweak.wCouplings(up, down);
                found.add(new Channel(boson > 0 ? up : down, boson > 0 ? -down : -up, decays, 0, ll, 0, 0, 0));
            }
        }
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

    /** Returns whether the boson is a W. */
    public boolean charged() {
        return charged;
    }

    /** Returns the boson's pole mass. */
    public double mass() {
        return charged ? electroweak.wMass() : electroweak.zMass();
    }

    /** Returns the boson's width. */
    public double width() {
        return charged ? electroweak.wWidth() : electroweak.zWidth();
    }

    /** Returns the electromagnetic coupling. */
    public double alpha() {
        return electroweak.alpha();
    }
}
