package org.laddermc.analysis.general;

import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.PromptParticles;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.event.collision.Prompt;
import org.laddermc.histo.Axis;

/** MC_VH: a Higgs boson and the two leptons of a W or Z, without cuts. */
public final class StrahlungAnalysis implements Analysis, WithJets {
    private HiggsHistograms higgs;
    private LeptonHistograms lepton;
    private Histo bosonMass;
    private Histo bosonPt;
    private Histo bosonRapidity;
    private Histo mass;
    private Histo pt;
    private Histo azimuth;
    private Histo decayAngle;

    @Override
    public String name() {
        return "MC_VH";
    }

    @Override
    public String summary() {
        return "ZH and WH: each boson, the two together, the lepton's angle, and the jets beside them";
    }

    @Override
    public String description() {
        return """
                Takes the Higgs boson and the jets as MC_HIGGS does. V is the sum of the hardest pair of prompt leptons
                or neutrinos of one family, dressed within 0.1, that do not come from the Higgs boson. There are no
                cuts. The lepton is the charged one of a W, and the particle of a Z. Its angle is that in the rest frame
                of V, to the direction opposite to the Higgs boson.""";
    }

    @Override
    public void book(Booking book) {
        higgs = new HiggsHistograms(book);
        bosonMass = book.histogram(
                "v_mass",
                Axis.linear(56, 60, 116),
                Plot.spectrum("V mass", "m", "GeV").logY());
        bosonPt = book.histogram(
                "v_pt",
                HiggsHistograms.PT,
                Plot.spectrum("V transverse momentum", "p_T", "GeV").logY());
        bosonRapidity = book.histogram("v_y", BosonHistograms.RAPIDITY, Plot.spectrum("V rapidity", "|y|", ""));
        mass = book.histogram(
                "vh_mass",
                Axis.logarithmic(40, 150, 3000),
                Plot.spectrum("VH mass", "m", "GeV").logX().logY());
        pt = book.histogram(
                "vh_pt",
                Axis.logarithmic(30, 1, 1000),
                Plot.spectrum("VH transverse momentum", "p_T", "GeV").logX().logY());
        azimuth = book.histogram(
                "vh_dphi",
                Axis.linear(16, 0, Math.PI),
                Plot.spectrum("Azimuthal angle between V and H", "\\Delta\\phi", "")
                        .logY());
        lepton = new LeptonHistograms(book, "lepton", "Lepton");
        decayAngle = book.histogram(
                "cos_theta", Axis.linear(20, -1, 1), Plot.spectrum("Lepton's helicity angle", "\\cos\\theta", ""));
    }

    @Override
    public void analyse(EventView event) {
        HiggsDecay found = HiggsDecay.of(event);
        FourVector scalar = found.higgs();
        List<Particle> pair = Prompt.pair(found.rest().get(new PromptParticles()));
        if (scalar != null && !pair.isEmpty()) {
            List<Particle> all = found.rest().particles();
            FourVector first = LeptonLevel.DRESSED.momentum(pair.get(0), all);
            higgs.fill(scalar, found.rest());
            fill(scalar, first.plus(LeptonLevel.DRESSED.momentum(pair.get(1), all)), first);
        }
    }

    private void fill(FourVector scalar, FourVector boson, FourVector first) {
        bosonMass.fill(boson.mass());
        bosonPt.fill(boson.pt());
        bosonRapidity.fill(Math.abs(boson.rapidity()));
        mass.fill(boson.plus(scalar).mass());
        pt.fill(boson.plus(scalar).pt());
        azimuth.fill(Separation.deltaPhi(boson, scalar));
        lepton.fill(first);
        if (boson.mass() > 0) {
            FourVector l = first.toRestFrameOf(boson, boson.mass());
            FourVector h = scalar.toRestFrameOf(boson, boson.mass());
            decayAngle.fill((l.dot(h) - l.e() * h.e()) / (l.p() * h.p()));
        }
    }
}
