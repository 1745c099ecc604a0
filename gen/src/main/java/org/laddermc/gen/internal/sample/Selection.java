package org.laddermc.gen.internal.sample;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.HardEvent;

/**
 * The card's cuts and its bias in the boson's pT. Both look at the whole collision, after primordial kT. The boson
 * is the record's first: the W or Z if there is one, and else the Higgs boson.
 *
 * @param leptons which momenta of the leptons the cuts act on
 * @param power the power of the bias, or 0
 * @param saturation2 the pT² above which the bias keeps every event
 */
record Selection(
        LeptonLevel leptons, double leptonPt, double leptonAbsEta, Range bosonPt, double power, double saturation2) {
    /** Below about this pT² the bias is flat, which keeps the weights in the peak moderate. */
    private static final double FLAT2 = 20 * 20;

    /** Returns the card's cuts, with no bias yet. */
    static Selection cuts(CardValues card) {
        return new Selection(
                card.get(Settings.QED) ? card.get(Settings.CUT_LEPTONS) : LeptonLevel.BARE,
                card.get(Settings.LEPTON_PT),
                card.get(Settings.LEPTON_ABS_ETA),
                card.get(Settings.BOSON_PT),
                0,
                0);
    }

    Selection biased(double newPower, double newSaturation2) {
        return new Selection(leptons, leptonPt, leptonAbsEta, bosonPt, newPower, newSaturation2);
    }

    /** Returns whether it keeps every event, so that none has to be looked at. */
    boolean keepsAll() {
        return power == 0 && !hasCuts();
    }

    boolean hasCuts() {
        return cutsLeptons() || bosonPt.min() > 0 || Double.isFinite(bosonPt.max());
    }

    private boolean cutsLeptons() {
        return leptonPt > 0 || Double.isFinite(leptonAbsEta);
    }

    /** Returns the probability with which an event is to be kept: 0 if it fails a cut, else the bias. */
    double acceptance(HardEvent hard) {
        if (keepsAll()) {
            return 1;
        }
        double pt2 = bosonPt2(hard);
        return pt2 < 0 ? 0 : bias(pt2);
    }

    double bias(double pt2) {
        return pt2 >= saturation2 ? 1 : Math.pow((FLAT2 + pt2) / (FLAT2 + saturation2), 0.5 * power);
    }

    /** Returns the boson's pT² (0 if there is no boson), or −1 for an event that fails a cut. */
    double bosonPt2(HardEvent hard) {
        List<Particle> particles = hard.event(0, 1).particles();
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
