package org.laddermc.gen.internal.drellyan;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.PartonSystem;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/**
 * Turns a Born point and two lists of rungs into an event, for both models: momenta and colour, then the decay. The
 * record holds the two incoming partons, the boson, the lepton, the antilepton, a Higgs boson if any, and the rungs.
 */
public record DrellYanRecord(Collider beams, double alpha, RecoilScheme recoil, BosonDecay decay) {
    /** Creates the record of a boson that decays to two leptons. */
    public DrellYanRecord(Collider beams, double alpha, RecoilScheme recoil) {
        this(beams, alpha, recoil, BosonDecay.LEPTONS);
    }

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
        Particle boson = Particle.colourless(
                made.id, Particle.LHE_RESONANCE, made.momentum(), made.mass, PartonSystem.FROM_PARTONS);
        LeptonAngles.Axis axis = LeptonAngles.axis(born, boson.momentum(), LeptonAngles.hardest(rungs, system), random);
        BosonDecay.Products products = decay.draw(born, boson, axis, random);
        return new Decayed(
                system.event(beams, products.lines(), rungs, alpha, alphaS, partons, random), products.lepton());
    }
}
