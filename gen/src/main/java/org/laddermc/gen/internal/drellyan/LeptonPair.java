package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.internal.partons.Leptons;

/** The step of the decay: the boson's two daughters, with their masses and helicities. */
record LeptonPair(Particle lepton, Particle antilepton) {
    private static final List<Integer> FROM_BOSON = List.of(2);

    static LeptonPair of(Particle boson, DrellYanBorn.Decay decay, LeptonAngles.Lepton drawn) {
        int leptonId = decay.lepton();
        int antileptonId = decay.antilepton();
        double mass = boson.mass();
        double leptonMass = Masses.of(leptonId);
        double antileptonMass = Masses.of(antileptonId);
        double energy = 0.5 * (mass + (leptonMass * leptonMass - antileptonMass * antileptonMass) / mass);
        FourVector p = drawn.direction().times(Math.sqrt(energy * energy - leptonMass * leptonMass));
        FourVector lepton = new FourVector(p.px(), p.py(), p.pz(), energy).fromRestFrameOf(boson.momentum(), mass);
        FourVector antilepton =
                new FourVector(-p.px(), -p.py(), -p.pz(), mass - energy).fromRestFrameOf(boson.momentum(), mass);
        return new LeptonPair(
                Leptons.of(leptonId, Particle.FINAL, lepton, leptonMass, FROM_BOSON, drawn.left()),
                Leptons.of(antileptonId, Particle.FINAL, antilepton, antileptonMass, FROM_BOSON, drawn.left()));
    }
}
