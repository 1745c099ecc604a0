package org.laddermc.gen.internal.drellyan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.internal.Collision;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.Hadrons;
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.ColourFlow;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.partons.QuarkMasses;
import org.laddermc.gen.internal.run.Outcome;
import org.laddermc.gen.internal.sampling.RandomStream;

/**
 * Turns a Born point and two lists of rungs into an event, for both models. The record holds the two incoming partons,
 * the boson, the lepton, the antilepton and then the rungs.
 *
 * @param intrinsicKt the Gaussian width of each component of the intrinsic kT
 */
public record DrellYanRecord(Beams beams, DrellYanBorn process, double intrinsicKt) {
    private static final List<Integer> FROM_PARTONS = List.of(0, 1);
    private static final List<Integer> FROM_BOSON = List.of(2);

    /**
     * Builds the event. Returns null if the hadrons cannot supply the masses of its heavy quarks.
     *
     * @param forward the first beam's rungs, from the hard process outward
     * @param partons the Born partons and their densities, for the event's PDF information
     */
    public @Nullable Outcome build(
            BornPoint born,
            List<Rung> forward,
            List<Rung> backward,
            double alphaS,
            Scattering.@Nullable Partons partons,
            RandomStream random) {
        List<Outgoing> outgoing = new ArrayList<>(forward.size() + backward.size() + 1);
        ColourFlow colours = new ColourFlow(random);
        ColourFlow.Incoming first = colours.ladder(born.quark1(), forward, outgoing);
        ColourFlow.Incoming second = colours.ladder(born.quark2(), backward, outgoing);
        double x1 =
                forward.isEmpty() ? born.x1() : forward.get(forward.size() - 1).xParent();
        double x2 = backward.isEmpty()
                ? born.x2()
                : backward.get(backward.size() - 1).xParent();
        double plus = 2 * beams.energy1() * x1;
        double minus = 2 * beams.energy2() * x2;
        Outgoing boson = new Outgoing(process.boson(), 0);
        boson.set(plus, minus, 0, 0);
        boson.mass = Math.sqrt(born.s());
        DrellYanMomenta.assign(beams, born.s(), forward, backward, outgoing, boson);

        int rungCount = outgoing.size();
        double heavy = QuarkMasses.sum(outgoing);
        if (heavy > 0) {
            // A system too light for its quarks takes what they weigh from the hadrons, at the same rapidity.
            double energy = Math.sqrt(plus * minus);
            double growth = energy > boson.mass + heavy ? 1 : 1 + heavy / energy;
            if (growth * Math.max(x1, x2) > Hadrons.MAX_X) {
                return null;
            }
            plus *= growth;
            minus *= growth;
            outgoing.add(boson);
            QuarkMasses.apply(outgoing, plus, minus);
        }

        Particle[] record = new Particle[5 + rungCount];
        FourVector momentum = boson.momentum();
        record[0] = first.particle(FourVector.lightCone(plus, 0, 0, 0));
        record[1] = second.particle(FourVector.lightCone(0, minus, 0, 0));
        record[2] = Particle.colourless(boson.id, Particle.LHE_RESONANCE, momentum, boson.mass, FROM_PARTONS);
        decay(LeptonAngles.direction(born, momentum, hardest(forward, backward, outgoing), random), record);
        for (int i = 0; i < rungCount; i++) {
            record[5 + i] = outgoing.get(i).particle(FROM_PARTONS);
        }
        Scattering.Ladders ladders = new Scattering.Ladders(forward.size(), backward.size(), 0);
        return new Outcome(
                new Scattering(1, boson.mass, process.alpha(), alphaS, partons, ladders),
                List.of(record),
                new Collision(beams, intrinsicKt * random.gaussian(), intrinsicKt * random.gaussian()));
    }

    private static LeptonAngles.@Nullable Hardest hardest(
            List<Rung> forward, List<Rung> backward, List<Outgoing> partons) {
        Rung hardest = null;
        int place = 0;
        for (int i = 0; i < forward.size() + backward.size(); i++) {
            Rung rung = i < forward.size() ? forward.get(i) : backward.get(i - forward.size());
            if (rung.quarkLine() && (hardest == null || rung.kt2() > hardest.kt2())) {
                hardest = rung;
                place = i;
            }
        }
        return hardest == null
                ? null
                : new LeptonAngles.Hardest(
                        hardest,
                        place < forward.size() ? 0 : 1,
                        partons.get(place).momentum());
    }

    private void decay(FourVector direction, Particle[] record) {
        double mass = record[2].mass();
        double leptonMass = Masses.of(process.lepton());
        double antileptonMass = Masses.of(process.antilepton());
        double energy = 0.5 * (mass + (leptonMass * leptonMass - antileptonMass * antileptonMass) / mass);
        FourVector p = direction.times(Math.sqrt(energy * energy - leptonMass * leptonMass));
        FourVector boson = record[2].momentum();
        FourVector lepton = new FourVector(p.px(), p.py(), p.pz(), energy).fromRestFrameOf(boson, mass);
        FourVector antilepton = new FourVector(-p.px(), -p.py(), -p.pz(), mass - energy).fromRestFrameOf(boson, mass);
        record[3] = Particle.colourless(process.lepton(), Particle.FINAL, lepton, leptonMass, FROM_BOSON);
        record[4] = Particle.colourless(process.antilepton(), Particle.FINAL, antilepton, antileptonMass, FROM_BOSON);
    }
}
