package org.laddermc.gen.validation;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.gen.internal.drellyan.BornPoint;
import org.laddermc.gen.internal.drellyan.DrellYanRecord;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.paper.ConstrainedLadder;
import org.laddermc.gen.internal.paper.Gluons;
import org.laddermc.gen.internal.paper.LadderRules;
import org.laddermc.gen.internal.paper.PaperDrellYanTrial;
import org.laddermc.gen.internal.paper.PaperTrial;
import org.laddermc.gen.process.RandomStream;

/** The generator with one mistake each. */
final class Mistakes {
    private Mistakes() {}

    /** Takes α = 1 − z and β = αu in Drell–Yan, as the paper prints them. */
    static final class PrintedAlpha extends Subject {
        @Override
        double drellYanDelta(double z, double u) {
            double alpha = 1 - z;
            double beta = alpha * u;
            return -2 * alpha * beta / (1 + z * z);
        }

        @Override
        Weights draw(PaperTrial trial) {
            Weights right = super.draw(trial);
            PaperDrellYanTrial drellYan = (PaperDrellYanTrial) trial;
            double real = right.leading()
                    * (drellYan.gluons(0).sum(this::drellYanDelta)
                            + drellYan.gluons(1).sum(this::drellYanDelta));
            return new Weights(right.leading(), real, right.nlo() - right.real() + real);
        }
    }

    /** Leaves Δ out of the weight. */
    static final class NoVirtualTerm extends Subject {
        @Override
        Weights draw(PaperTrial trial) {
            Weights right = super.draw(trial);
            return new Weights(right.leading(), right.real(), right.leading() + right.real());
        }
    }

    /** Leaves the weight Π r out of the constrained ladder. */
    static final class NoLadderWeight extends Subject {
        @Override
        double constrained(ConstrainedLadder ladder, double x, RandomStream random, Gluons gluons) {
            ladder.draw(x, random, gluons);
            return 1;
        }

        @Override
        Weights draw(PaperTrial trial) {
            Weights right = super.draw(trial);
            double logWeight = 0;
            for (int side = 0; side < 2; side++) {
                logWeight += ((PaperDrellYanTrial) trial)
                        .gluons(side)
                        .sum((z, u) -> Math.log(-Math.log(z) * (1 + z * z) / (2 * (1 - z))));
            }
            double factor = Math.exp(-logWeight);
            return new Weights(factor * right.leading(), factor * right.real(), factor * right.nlo());
        }
    }

    /** Evolves the Markov ladder at half the rate, as the paper's 2t∂/∂t in DIS would. */
    static final class SlowEvolution extends Subject {
        @Override
        void markov(LadderRules rules, double scale2, RandomStream random, Gluons gluons) {
            super.markov(new LadderRules(rules.alphaS() / 2, rules.q0(), rules.softCut()), scale2, random, gluons);
        }
    }

    /** Swaps the two angles of eq:DYsig1, by turning the leptons half a turn about the line between the two axes. */
    static final class SwappedAngles extends Subject {
        @Override
        List<Particle> drellYanEvent(
                DrellYanRecord record, BornPoint born, List<Rung> forward, List<Rung> backward, RandomStream random) {
            List<Particle> event = new ArrayList<>(super.drellYanEvent(record, born, forward, backward, random));
            FourVector boson = event.get(2).momentum();
            FourVector first = event.get(0).momentum();
            FourVector second = event.get(1).momentum();
            FourVector line = first.times(1 / first.dot(boson)).minus(second.times(1 / second.dot(boson)));
            for (int i = 3; i <= 4; i++) {
                Particle lepton = event.get(i);
                FourVector p = lepton.momentum();
                FourVector kept =
                        boson.times(p.dot(boson) / boson.mass2()).plus(line.times(p.dot(line) / line.mass2()));
                event.set(i, lepton.with(lepton.status(), kept.times(2).minus(p), lepton.parents()));
            }
            return event;
        }
    }

    /** Leaves the final-state gluons out of the DIS weight. */
    static final class NoFinalStateDelta extends Subject {
        @Override
        double disDelta(Rung rung, boolean finalState, double y) {
            return finalState ? 0 : super.disDelta(rung, false, y);
        }
    }

    /** Leaves the term in the azimuth out of the DIS matrix element. */
    static final class NoAzimuthTerm extends Subject {
        @Override
        double disDelta(Rung rung, boolean finalState, double y) {
            return super.disDelta(
                    Rung.gluon(1, rung.z(), rung.mu2(), 1, new RandomStream.Azimuth(0, 1)), finalState, y);
        }
    }

    /** Keeps Bjorken x at x_I, whatever the mass of the jet. */
    static final class MasslessJet extends Subject {
        @Override
        double jetFraction(Gluons jet) {
            return 1;
        }
    }

    /** Leaves Σδ out of the weight. */
    static final class NoRealTerm extends Subject {
        @Override
        Weights draw(PaperTrial trial) {
            Weights right = super.draw(trial);
            return new Weights(right.leading(), 0, right.nlo() - right.real());
        }
    }

    /** Is 2% off in its normalisation. */
    static final class WrongNorm extends Subject {
        @Override
        Weights draw(PaperTrial trial) {
            Weights right = super.draw(trial);
            return new Weights(1.02 * right.leading(), 1.02 * right.real(), 1.02 * right.nlo());
        }
    }
}
