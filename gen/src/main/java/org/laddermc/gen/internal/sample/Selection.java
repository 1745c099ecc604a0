package org.laddermc.gen.internal.sample;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.HardProcess;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;

/**
 * The card's cuts. They look at the whole collision, after primordial kT. The boson is the record's first: the W or Z
 * if there is one, and else the Higgs boson.
 *
 * @param leptons which momenta of the leptons the cuts act on
 */
record Selection(LeptonLevel leptons, double leptonPt, double leptonAbsEta, Range bosonPt) {
    static Selection of(CardValues card) {
        return new Selection(
                card.get(Settings.QED) ? card.get(Settings.CUT_LEPTONS) : LeptonLevel.BARE,
                card.get(Settings.LEPTON_PT),
                card.get(Settings.LEPTON_ABS_ETA),
                card.get(Settings.BOSON_PT));
    }

    boolean hasCuts() {
        return cutsLeptons() || bosonPt.min() > 0 || Double.isFinite(bosonPt.max());
    }

    private boolean cutsLeptons() {
        return leptonPt > 0 || Double.isFinite(leptonAbsEta);
    }

    /** Returns the boson's pT² (0 if there is no boson), or −1 for an event that fails a cut. */
    double bosonPt2(Event event) {
        List<Particle> particles = HardProcess.forCuts(event);
        double pt2 = 0;
        boolean found = false;
        for (Particle particle : particles) {
            FourVector momentum = particle.momentum();
            if (!found && (particle.status() == Particle.RESONANCE || particle.id() == Pdg.HIGGS)) {
                found = true;
                pt2 = momentum.pt2();
                if (!bosonPt.contains(Math.sqrt(pt2))) {
                    return -1;
                }
            } else if (particle.isFinal()
                    && Pdg.isChargedLepton(particle.id())
                    && cutsLeptons()
                    && !passes(leptons.momentum(particle, particles))) {
                return -1;
            }
        }
        return pt2;
    }

    private boolean passes(FourVector lepton) {
        return lepton.pt() >= leptonPt && Math.abs(lepton.eta()) <= leptonAbsEta;
    }
}
