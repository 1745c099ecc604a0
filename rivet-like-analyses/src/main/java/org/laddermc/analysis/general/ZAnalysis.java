package org.laddermc.analysis.general;

import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.PromptParticles;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Prompt;
import org.laddermc.histo.Axis;

/** MC_Z: a lepton pair without cuts. */
public final class ZAnalysis implements Analysis {
    private static final ZFinder PAIR = new ZFinder(Leptons.dressed(0.1, Cut.NONE), 0, Double.POSITIVE_INFINITY);

    private BosonHistograms boson;
    private LeptonHistograms negative;
    private LeptonHistograms positive;

    @Override
    public String name() {
        return "MC_Z";
    }

    @Override
    public String summary() {
        return "Z/γ*: mass, pT, rapidity, φ*, lepton spectra, forward–backward asymmetry, A0 to A4";
    }

    @Override
    public String description() {
        return """
                Takes the pair of prompt leptons, dressed within 0.1, that is nearest to the Z mass, with no cut on
                the leptons or the mass; without one, a neutrino and its antineutrino. Angles are the negative lepton's
                in the Collins–Soper frame. Forward is the pair's direction in the centre of mass of two nucleons, and
                the nucleon's against an antiproton or a pion. A target at rest, a nucleus, a neutron or a pion adds
                y_cm, xf, mass_low and pt_low.""";
    }

    @Override
    public void book(Booking book) {
        boson = new BosonHistograms(book, "Z", Axis.linear(50, 66, 116));
        negative = new LeptonHistograms(book, "lepton", "Negative lepton");
        positive = new LeptonHistograms(book, "antilepton", "Positive lepton");
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR)
                .ifPresentOrElse(
                        z -> fill(z.negative().momentum(), z.positive().momentum()), () -> fillFromNeutrinos(event));
    }

    private void fillFromNeutrinos(EventView event) {
        List<Particle> pair = Prompt.pair(event.get(new PromptParticles()));
        if (!pair.isEmpty() && Pdg.isNeutrino(pair.get(0).id())) {
            fill(pair.get(0).momentum(), pair.get(1).momentum());
        }
    }

    private void fill(FourVector lepton, FourVector antilepton) {
        boson.fill(lepton, antilepton);
        negative.fill(lepton);
        positive.fill(antilepton);
    }
}
