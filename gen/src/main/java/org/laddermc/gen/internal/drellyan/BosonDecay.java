package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.event.Particle;
import org.laddermc.gen.process.RandomStream;

/** The step of the decay: what the vector boson that two quarks have made becomes. */
@FunctionalInterface
public interface BosonDecay {
    /** The decay to two leptons. */
    BosonDecay LEPTONS = (born, boson, axis, random) -> {
        LeptonAngles.Lepton lepton = LeptonAngles.draw(born, axis, random);
        LeptonPair pair = LeptonPair.of(boson, born.decay(), lepton);
        return new Products(List.of(boson, pair.lepton(), pair.antilepton()), lepton);
    };

    /** The lines of the record that stand between the incoming partons and the rungs, and how the lepton was drawn. */
    record Products(List<Particle> lines, LeptonAngles.Lepton lepton) {}

    /** Draws the decay. */
    Products draw(BornPoint born, Particle boson, LeptonAngles.Axis axis, RandomStream random);
}
