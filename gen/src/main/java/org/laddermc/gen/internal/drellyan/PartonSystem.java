package org.laddermc.gen.internal.drellyan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.ColourFlow;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.RandomStream;

/**
 * The step of momenta and colour: an event before its boson decays.
 *
 * @param emitted the partons of the rungs, in their order
 */
record PartonSystem(Particle first, Particle second, Outgoing boson, List<Outgoing> emitted, double primordialKt) {
    /** Returns null if the hadrons cannot supply the masses of the heavy quarks. */
    static @Nullable PartonSystem of(
            Collider beams, RecoilScheme recoil, BornPoint born, Emissions rungs, RandomStream random) {
        List<Outgoing> emitted = new ArrayList<>(rungs.size());
        ColourFlow colours = new ColourFlow(random);
        ColourFlow.Incoming first = colours.ladder(born.quark1(), rungs.first(), emitted);
        ColourFlow.Incoming second = colours.ladder(born.quark2(), rungs.second(), emitted);
        if (rungs.vetoScale() > 0) {
            emitted.forEach(parton -> parton.showerScale = 0);
        }
        Outgoing boson = new Outgoing(born.decay().boson(), 0);
        boson.mass = Math.sqrt(born.s());
        DrellYanMomenta momenta = new DrellYanMomenta(beams, born, rungs, emitted, boson);
        momenta.emit(recoil.keepsRapidity());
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

    /** Returns the rung of largest kT on the quark lines, which picks the leptons' axis. */
    LeptonAngles.@Nullable Hardest hardest(Emissions rungs) {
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
                        hardest, rungs.side(place), emitted.get(place).momentum());
    }
}
