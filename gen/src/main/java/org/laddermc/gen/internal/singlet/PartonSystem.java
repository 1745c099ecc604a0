package org.laddermc.gen.internal.singlet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;
import org.laddermc.gen.internal.partons.ColourFlow;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/**
 * The step of momenta and colour: an event before its boson decays.
 *
 * @param emitted the partons of the rungs, in their order
 */
public record PartonSystem(
        Particle first, Particle second, Outgoing boson, List<Outgoing> emitted, double primordialKt) {
    /** The parents of what comes straight from the hard process. */
    public static final List<Integer> FROM_PARTONS = List.of(0, 1);

    /** Returns null if the hadrons cannot supply the masses of the heavy quarks. */
    public static @Nullable PartonSystem of(
            Collider beams, RecoilScheme recoil, Singlet born, Emissions rungs, RandomStream random) {
        List<Outgoing> emitted = new ArrayList<>(rungs.size());
        ColourFlow colours = new ColourFlow(random, born.parton(0) == Pdg.GLUON);
        ColourFlow.Incoming first = colours.ladder(born.parton(0), rungs.first(), emitted);
        ColourFlow.Incoming second = colours.ladder(born.parton(1), rungs.second(), emitted);
        if (rungs.vetoScale() > 0) {
            emitted.forEach(parton -> parton.showerScale = 0);
        }
        Outgoing boson = new Outgoing(born.boson(), 0);
        boson.mass = Math.sqrt(born.s());
        SingletMomenta momenta = new SingletMomenta(beams, born, rungs, emitted, boson);
        momenta.emit(recoil.tilted());
        if (!momenta.addMasses()) {
            return null;
        }
        if (recoil.keepsRapidity()) {
            momenta.restoreRapidity();
        }
        return new PartonSystem(
                first.particle(FourVector.lightCone(momenta.plus(), 0, 0, 0)),
                second.particle(FourVector.lightCone(0, momenta.minus(), 0, 0)),
                boson,
                emitted,
                recoil.systemKt(boson, momenta.plus(), momenta.minus()));
    }

    /**
     * Returns the event. Its record holds the two incoming partons, what the singlet has become, and then the rungs.
     *
     * @param partons the Born partons and their densities, for the event's PDF information
     */
    public HardEvent event(
            Collider beams,
            List<Particle> products,
            Emissions rungs,
            double alpha,
            double alphaS,
            Scattering.@Nullable Partons partons,
            RandomStream random) {
        Particle[] record = new Particle[2 + products.size() + rungs.size()];
        record[0] = first;
        record[1] = second;
        for (int i = 0; i < products.size(); i++) {
            record[2 + i] = products.get(i);
        }
        for (int i = 0; i < rungs.size(); i++) {
            record[2 + products.size() + i] = emitted.get(i).particle(FROM_PARTONS);
        }
        double scale = rungs.vetoScale() > 0 ? rungs.vetoScale() : boson.mass;
        Scattering.Ladders ladders =
                new Scattering.Ladders(rungs.first().size(), rungs.second().size(), 0);
        return new HardEvent(
                new Scattering(1, scale, alpha, alphaS, partons, ladders),
                List.of(record),
                new Collision(beams.forEvents(), primordialKt * random.gaussian(), primordialKt * random.gaussian()));
    }
}
