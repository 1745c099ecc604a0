package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/**
 * Turns a Born point and two lists of rungs into an event, for both models: momenta and colour, then the decay. The
 * record holds the two incoming partons, the boson, the lepton, the antilepton and then the rungs.
 */
public record DrellYanRecord(Collider beams, double alpha, RecoilScheme recoil) {
    private static final List<Integer> FROM_PARTONS = List.of(0, 1);

    /** An event, and how its lepton was drawn. */
    record Decayed(HardEvent event, LeptonAngles.Lepton lepton) {}

    /**
     * Builds the event. Returns null if the hadrons cannot supply the masses of its heavy quarks.
     *
     * @param partons the Born partons and their densities, for the event's PDF information
     */
    public @Nullable HardEvent build(
            BornPoint born, Emissions rungs, double alphaS, Scattering.@Nullable Partons partons, RandomStream random) {
        Decayed decayed = decayed(born, rungs, alphaS, partons, random);
        return decayed == null ? null : decayed.event;
    }

    /** As {@link #build}, for those who reweight the decay. */
    @Nullable
    Decayed decayed(
            BornPoint born, Emissions rungs, double alphaS, Scattering.@Nullable Partons partons, RandomStream random) {
        PartonSystem system = PartonSystem.of(beams, recoil, born, rungs, random);
        if (system == null) {
            return null;
        }
        Outgoing made = system.boson();
        Particle boson = Particle.colourless(made.id, Particle.LHE_RESONANCE, made.momentum(), made.mass, FROM_PARTONS);
        LeptonAngles.Lepton angles = LeptonAngles.draw(born, boson.momentum(), system.hardest(rungs), random);
        LeptonPair pair = LeptonPair.of(boson, born.decay(), angles);

        Particle[] record = new Particle[5 + rungs.size()];
        record[0] = system.first();
        record[1] = system.second();
        record[2] = boson;
        record[3] = pair.lepton();
        record[4] = pair.antilepton();
        for (int i = 0; i < rungs.size(); i++) {
            record[5 + i] = system.emitted().get(i).particle(FROM_PARTONS);
        }
        double scale = rungs.vetoScale() > 0 ? rungs.vetoScale() : made.mass;
        Scattering.Ladders ladders =
                new Scattering.Ladders(rungs.first().size(), rungs.second().size(), 0);
        double width = system.primordialKt();
        HardEvent event = new HardEvent(
                new Scattering(1, scale, alpha, alphaS, partons, ladders),
                List.of(record),
                new Collision(beams.forEvents(), width * random.gaussian(), width * random.gaussian()));
        return new Decayed(event, angles);
    }
}
