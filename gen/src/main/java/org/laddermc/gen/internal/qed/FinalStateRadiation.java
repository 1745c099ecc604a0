package org.laddermc.gen.internal.qed;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.event.collision.Prompt;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/**
 * The step of {@code qed: true}: the leptons of each W and Z emit photons, in falling kT. The photons follow the two
 * leptons in the record, as the boson's further daughters. Nothing else in the event changes.
 */
public final class FinalStateRadiation {
    /** The least energy of a photon over half the pair's mass. Softer ones would take 0.05 MeV from a Z's electrons. */
    static final double SOFT_CUT = 1e-5;

    private static final Comparator<Photon> HARDEST_FIRST = (a, b) -> Double.compare(b.hardness(), a.hardness());

    private final RandomStream random;
    private final double softCut;

    FinalStateRadiation(RandomStream random, double softCut) {
        this.random = random;
        this.softCut = softCut;
    }

    /** Returns the step for a card's events from a stream, whose own numbers it leaves alone. */
    public static UnaryOperator<HardEvent> of(CardValues card, RandomStream events) {
        if (!card.get(Settings.QED)) {
            return UnaryOperator.identity();
        }
        FinalStateRadiation step = new FinalStateRadiation(events.aside(), SOFT_CUT);
        return event -> new HardEvent(event.scattering(), step.addTo(event.hardProcess()), event.collision());
    }

    /** Takes a record in which the two leptons of a boson stand together. */
    List<Particle> addTo(List<Particle> born) {
        List<Particle> record = born;
        for (int i = born.size() - 2; i >= 0; i--) {
            Particle one = born.get(i);
            Particle other = born.get(i + 1);
            if (Pdg.isChargedLepton(one.id()) && areSiblings(one, other, born)) {
                record = radiate(record, i, i + 1);
            } else if (Pdg.isChargedLepton(other.id()) && areSiblings(other, one, born)) {
                record = radiate(record, i + 1, i);
            }
        }
        return record;
    }

    private static boolean areSiblings(Particle lepton, Particle other, List<Particle> record) {
        return Prompt.isLepton(other.id())
                && lepton.parents().equals(other.parents())
                && LeptonLevel.boson(lepton, record).isPresent();
    }

    private List<Particle> radiate(List<Particle> record, int charged, int partner) {
        Particle first = record.get(charged);
        Particle second = record.get(partner);
        Particle boson = record.get(first.parents().get(0));
        RadiatingPair pair = new RadiatingPair(
                boson.mass(),
                first.momentum().toRestFrameOf(boson.momentum(), boson.mass()),
                first.mass(),
                second.mass());
        PhotonRate rate = new PhotonRate(Pdg.isNeutrino(second.id()), softCut);
        List<Photon> candidates = rate.candidates(pair.rho(0), random);
        candidates.sort(HARDEST_FIRST);
        for (Photon photon : candidates) {
            if (random.uniform() < rate.acceptance(photon, pair.rho(0), pair.rho(1))) {
                pair.emit(photon, random);
            }
        }
        if (pair.photons().isEmpty()) {
            return record;
        }
        pair.restoreAxis();

        int end = Math.max(charged, partner) + 1;
        int added = pair.photons().size();
        Particle[] lines = new Particle[record.size() + added];
        for (int i = 0; i < record.size(); i++) {
            lines[i < end ? i : i + added] = withParentsMoved(record.get(i), end, added);
        }
        lines[charged] = first.with(first.status(), inLaboratory(pair.lepton(0), boson), first.parents());
        lines[partner] = second.with(second.status(), inLaboratory(pair.lepton(1), boson), second.parents());
        for (RadiatingPair.Emitted photon : pair.photons()) {
            lines[end++] = photon(inLaboratory(photon.momentum(), boson), photon.kept() == 0 ? first : second);
        }
        return List.of(lines);
    }

    private static FourVector inLaboratory(FourVector p, Particle boson) {
        return p.fromRestFrameOf(boson.momentum(), boson.mass());
    }

    private static Particle photon(FourVector momentum, Particle kept) {
        double helicity = -Objects.requireNonNull(kept.details()).spin();
        Particle.Details details = new Particle.Details(0, helicity, FourVector.ZERO);
        return new Particle(Pdg.PHOTON, Particle.FINAL, momentum, 0, 0, 0, kept.parents(), 0, details);
    }

    /** Returns a line as it is once some lines have been put in at a place. */
    private static Particle withParentsMoved(Particle line, int place, int added) {
        List<Integer> parents = line.parents();
        return parents.isEmpty() || parents.get(parents.size() - 1) < place
                ? line
                : line.with(
                        line.status(),
                        line.momentum(),
                        parents.stream().map(i -> i < place ? i : i + added).toList());
    }
}
