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
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.ColourFlow;
import org.laddermc.gen.internal.partons.Leptons;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.run.Outcome;
import org.laddermc.gen.internal.sampling.RandomStream;

/**
 * Turns a Born point and two lists of rungs into an event, for both models. The record holds the two incoming partons,
 * the boson, the lepton, the antilepton and then the rungs.
 */
public record DrellYanRecord(Beams beams, DrellYanBorn process, RecoilScheme recoil) {
    private static final List<Integer> FROM_PARTONS = List.of(0, 1);
    private static final List<Integer> FROM_BOSON = List.of(2);

    /**
     * Builds the event. Returns null if the hadrons cannot supply the masses of its heavy quarks.
     *
     * @param partons the Born partons and their densities, for the event's PDF information
     */
    public @Nullable Outcome build(
            BornPoint born, Emissions rungs, double alphaS, Scattering.@Nullable Partons partons, RandomStream random) {
        List<Outgoing> outgoing = new ArrayList<>(rungs.size());
        ColourFlow colours = new ColourFlow(random);
        ColourFlow.Incoming first = colours.ladder(born.quark1(), rungs.first(), outgoing);
        ColourFlow.Incoming second = colours.ladder(born.quark2(), rungs.second(), outgoing);
        Outgoing boson = new Outgoing(process.boson(), 0);
        boson.mass = Math.sqrt(born.s());
        DrellYanMomenta momenta = new DrellYanMomenta(beams, born, rungs, outgoing, boson);
        momenta.emit(recoil.keepsRapidity());
        if (!momenta.addMasses()) {
            return null;
        }
        if (recoil.keepsRapidity()) {
            momenta.restoreRapidity();
        }

        Particle[] record = new Particle[5 + rungs.size()];
        FourVector momentum = boson.momentum();
        record[0] = first.particle(FourVector.lightCone(momenta.plus(), 0, 0, 0));
        record[1] = second.particle(FourVector.lightCone(0, momenta.minus(), 0, 0));
        record[2] = Particle.colourless(boson.id, Particle.LHE_RESONANCE, momentum, boson.mass, FROM_PARTONS);
        decay(LeptonAngles.draw(born, momentum, hardest(rungs, outgoing), random), record);
        boolean vetoed = rungs.vetoScale() > 0;
        for (int i = 0; i < rungs.size(); i++) {
            if (vetoed) {
                outgoing.get(i).showerScale = 0;
            }
            record[5 + i] = outgoing.get(i).particle(FROM_PARTONS);
        }
        Scattering.Ladders ladders =
                new Scattering.Ladders(rungs.first().size(), rungs.second().size(), 0);
        double width = recoil.systemKt(boson, momenta.plus(), momenta.minus());
        return new Outcome(
                new Scattering(1, vetoed ? rungs.vetoScale() : boson.mass, process.alpha(), alphaS, partons, ladders),
                List.of(record),
                new Collision(beams, width * random.gaussian(), width * random.gaussian()));
    }

    private static LeptonAngles.@Nullable Hardest hardest(Emissions rungs, List<Outgoing> partons) {
        Rung hardest = null;
        int place = 0;
        for (int i = 0; i < rungs.size(); i++) {
            Rung rung = rungs.get(i);
            if (rung.quarkLine() && (hardest == null || rung.kt2() > hardest.kt2())) {
                hardest = rung;
                place = i;
            }
        }
        return hardest == null
                ? null
                : new LeptonAngles.Hardest(
                        hardest, rungs.side(place), partons.get(place).momentum());
    }

    private void decay(LeptonAngles.Lepton drawn, Particle[] record) {
        double mass = record[2].mass();
        double leptonMass = Masses.of(process.lepton());
        double antileptonMass = Masses.of(process.antilepton());
        double energy = 0.5 * (mass + (leptonMass * leptonMass - antileptonMass * antileptonMass) / mass);
        FourVector p = drawn.direction().times(Math.sqrt(energy * energy - leptonMass * leptonMass));
        FourVector boson = record[2].momentum();
        FourVector lepton = new FourVector(p.px(), p.py(), p.pz(), energy).fromRestFrameOf(boson, mass);
        FourVector antilepton = new FourVector(-p.px(), -p.py(), -p.pz(), mass - energy).fromRestFrameOf(boson, mass);
        record[3] = Leptons.of(process.lepton(), Particle.FINAL, lepton, leptonMass, FROM_BOSON, drawn.left());
        record[4] =
                Leptons.of(process.antilepton(), Particle.FINAL, antilepton, antileptonMass, FROM_BOSON, drawn.left());
    }
}
