package org.laddermc.gen.internal.hard;

import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;

/**
 * A card of W or Z production, checked and with its PDF loaded.
 *
 * @param mass the card's mass window, cut off at the collision energy
 */
public record DrellYanSetup(CardValues card, Collider beams, DrellYanBorn born, Range mass) implements PartonicSetup {
    /** The names of the processes. */
    public static final List<String> PROCESSES = List.of("z", "w+", "w-");

    private static final List<Integer> BOSONS = List.of(Pdg.Z, Pdg.W, -Pdg.W);

    /** Reads a card whose process is one of {@link #PROCESSES}. */
    public static DrellYanSetup of(CardValues card) {
        if (card.get(Settings.BEAMS).stream().anyMatch(Collider::isLepton)) {
            throw Settings.BEAMS.error("W and Z production needs two hadron beams, each p or pbar");
        }
        Collider beams = Collider.of(card);
        double energy = Math.sqrt(beams.s());
        Range mass = card.get(Settings.MASS);
        if (mass.min() >= energy * Beam.MAX_X) {
            throw (card.has(Settings.MASS) ? Settings.MASS : Settings.ENERGIES)
                    .error("the mass window starts at " + CardText.number(mass.min())
                            + " GeV, out of reach of the collision energy of " + Math.round(energy) + " GeV");
        }
        int boson = BOSONS.get(PROCESSES.indexOf(card.get(Settings.PROCESS)));
        return new DrellYanSetup(
                card.withDefault(Settings.MC_SCHEME, beams.pdf().set().isMonteCarloScheme()),
                beams,
                new DrellYanBorn(Electroweak.of(card), boson, card.get(Settings.LEPTON)),
                new Range(mass.min(), Math.min(mass.max(), energy * Beam.MAX_X)));
    }

    @Override
    public Range scales2() {
        return new Range(mass.min() * mass.min(), mass.max() * mass.max());
    }

    @Override
    public double minX() {
        return scales2().min() / s();
    }

    /** Cuts that no Born event passes leave only the real emission. */
    @Override
    public String order() {
        boolean needsJet = card.get(Settings.BOSON_PT).min() > 0 || card.get(Settings.LEPTON_PT) >= mass.max() / 2;
        return needsJet && card.get(Settings.NLO)
                ? "leading order in the jet, which the cuts require"
                : PartonicSetup.super.order();
    }

    @Override
    public List<String> ownWarnings() {
        IdleSettings idle = new IdleSettings(card).ofBoson(born.boson() != Pdg.Z);
        if (card.find(Settings.DAMPING).orElse(Settings.USUAL_DAMPING) != Settings.USUAL_DAMPING) {
            idle.because("it now acts only in DIS", Settings.DAMPING);
        }
        if (card.has(Settings.INTRINSIC_KT)) {
            idle.because("ladder.intrinsic-kt takes its place", Settings.BOSON_KT);
        }
        return idle.warnings();
    }
}
