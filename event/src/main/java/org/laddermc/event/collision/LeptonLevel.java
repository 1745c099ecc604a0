package org.laddermc.event.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** The three usual meanings of a lepton's momentum, once it has emitted photons. */
public enum LeptonLevel {
    /** As it is in the final state. */
    BARE,
    /** With the prompt photons within {@link #CONE} to which it is the nearest charged lepton. */
    DRESSED,
    /** As it was before any photon. This is known in LadderMC's own records; in others it may be zero. */
    BORN;

    /** The usual radius in (η, φ) for dressing. */
    public static final double CONE = 0.1;

    /** Returns the momentum of a final lepton of a record. */
    public FourVector momentum(Particle lepton, List<Particle> all) {
        return switch (this) {
            case BARE -> lepton.momentum();
            case DRESSED -> dressed(lepton, all);
            case BORN ->
                boson(lepton, all).map(boson -> born(lepton, boson, all)).orElse(FourVector.ZERO);
        };
    }

    /** Returns the W or Z that is a particle's one parent. */
    public static Optional<Particle> boson(Particle daughter, List<Particle> all) {
        return daughter.parents().size() != 1
                ? Optional.empty()
                : Optional.of(all.get(daughter.parents().get(0)))
                        .filter(parent -> parent.id() == Pdg.Z || Math.abs(parent.id()) == Pdg.W);
    }

    /** Returns the place of the lepton that a photon dresses: the nearest within a cone, or −1. */
    public static int nearest(List<Particle> leptons, Particle photon, double cone) {
        int nearest = -1;
        double least = cone;
        for (int i = 0; i < leptons.size(); i++) {
            double distance = Angles.deltaR(leptons.get(i).momentum(), photon.momentum());
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    private static FourVector dressed(Particle lepton, List<Particle> all) {
        for (Particle line : all) {
            if (line.id() == Pdg.PHOTON && mayDress(lepton.momentum(), line.momentum())) {
                return withPhotons(lepton, Prompt.among(all));
            }
        }
        return lepton.momentum();
    }

    /** A quick test, which every photon within the cone passes: tan Δφ is at most twice the radius. */
    private static boolean mayDress(FourVector lepton, FourVector photon) {
        return Math.abs(lepton.px() * photon.py() - lepton.py() * photon.px())
                <= 2 * CONE * (lepton.px() * photon.px() + lepton.py() * photon.py());
    }

    private static FourVector withPhotons(Particle lepton, List<Particle> prompt) {
        List<Particle> charged = new ArrayList<>(2);
        for (Particle one : prompt) {
            if (Pdg.isChargedLepton(one.id())) {
                charged.add(one);
            }
        }
        int own = charged.indexOf(lepton);
        FourVector sum = lepton.momentum();
        for (Particle photon : prompt) {
            if (own >= 0
                    && photon.id() == Pdg.PHOTON
                    && mayDress(lepton.momentum(), photon.momentum())
                    && nearest(charged, photon, CONE) == own) {
                sum = sum.plus(photon.momentum());
            }
        }
        return sum;
    }

    /** In the boson's frame, the lepton whose helicity is opposite to the first photon's has its Born direction. */
    private static FourVector born(Particle lepton, Particle boson, List<Particle> all) {
        List<Particle> daughters = new ArrayList<>(3);
        int parent = lepton.parents().get(0);
        for (int i = 0; i < all.size() && daughters.size() < 3; i++) {
            List<Integer> parents = all.get(i).parents();
            if (parents.size() == 1 && parents.get(0) == parent) {
                daughters.add(all.get(i));
            }
        }
        if (daughters.size() <= 2) {
            return lepton.momentum();
        }
        Particle photon = daughters.get(2);
        Particle partner = daughters.get(daughters.get(0).id() == lepton.id() ? 1 : 0);
        if (photon.id() != Pdg.PHOTON || Math.abs(helicity(photon) * helicity(lepton)) != 1) {
            return FourVector.ZERO;
        }
        boolean kept = helicity(lepton) != helicity(photon);
        double mass = boson.mass();
        FourVector axis = (kept ? lepton : partner).momentum().toRestFrameOf(boson.momentum(), mass);
        double energy = 0.5 * (mass + (lepton.mass() * lepton.mass() - partner.mass() * partner.mass()) / mass);
        FourVector p =
                axis.times((kept ? 1 : -1) * Math.sqrt(energy * energy - lepton.mass() * lepton.mass()) / axis.p());
        return new FourVector(p.px(), p.py(), p.pz(), energy).fromRestFrameOf(boson.momentum(), mass);
    }

    private static double helicity(Particle particle) {
        return Objects.requireNonNullElse(particle.details(), Particle.Details.NONE)
                .spin();
    }
}
