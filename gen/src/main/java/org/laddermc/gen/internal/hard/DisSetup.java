package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Prompt;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.Pdf;

/**
 * A card of deep-inelastic scattering, checked and with its PDF loaded.
 *
 * @param q2 the part of the card's window that the collision energy and the windows in x and y leave open
 * @param x the card's window, below {@link Beam.MAX_X}
 */
public record DisSetup(CardValues card, Collider beams, DisBorn born, Range q2, Range x, Range y)
        implements PartonicSetup {
    /** The names of the processes. */
    public static final List<String> PROCESSES = List.of("dis-nc", "dis-cc");

    private static final double RELIABLE_Q2 = 10;
    private static final double SAFE_Q2 = 100;

    /** Reads a card whose process is one of {@link #PROCESSES}. */
    public static DisSetup of(CardValues card) {
        List<Integer> leptons =
                card.get(Settings.BEAMS).stream().filter(Prompt::isLepton).toList();
        if (leptons.size() != 1) {
            throw Settings.BEAMS.error("deep-inelastic scattering needs a lepton and a hadron, such as [e+, p]");
        }
        int lepton = leptons.get(0);
        Collider beams = Collider.of(card);
        boolean charged = card.get(Settings.PROCESS).equals("dis-cc");
        double polarisation = card.get(Settings.POLARISATION);
        if (Pdg.isNeutrino(lepton) && polarisation != 0) {
            throw Settings.POLARISATION.error("a neutrino has one helicity, so leave this setting out");
        }
        if (charged && polarisation * Integer.signum(lepton) == 1) {
            throw Settings.POLARISATION.error("a W does not couple to this helicity, so the cross section is zero");
        }
        Range asked = card.get(Settings.Q2);
        Range x = card.get(Settings.X);
        Range y = card.get(Settings.Y);
        x = new Range(x.min(), Math.min(x.max(), Beam.MAX_X));
        double s = beams.s();
        double least = Math.max(asked.min(), s * x.min() * y.min());
        double greatest = Math.min(asked.max(), s * x.max() * y.max());
        Range q2 = new Range(least, greatest);
        if (q2.min() >= q2.max() || x.min() >= x.max()) {
            throw Settings.Q2.error("no Q^2 = x y s lies in the window " + asked + ": s is " + Math.round(s)
                    + " GeV^2, x is in " + card.get(Settings.X) + " and y in " + y);
        }
        Pdf pdf = beams.pdf();
        if (q2.min() < pdf.q2Min()) {
            throw Settings.Q2.error("the window starts at " + CardText.number(q2.min()) + " GeV^2, below the range of "
                    + pdf.name() + ", which starts at " + (float) pdf.q2Min() + " GeV^2");
        }
        DisBorn born = new DisBorn(Electroweak.of(card), charged, lepton, polarisation, !card.has(Settings.ALPHA));
        return new DisSetup(card, beams, born, q2, x, y);
    }

    /** Returns this set-up with a part of its open range in x. */
    public DisSetup within(Range part) {
        double least = Math.max(q2.min(), s() * part.min() * y.min());
        double greatest = Math.min(q2.max(), s() * part.max() * y.max());
        return new DisSetup(card, beams, born, new Range(least, greatest), part, y);
    }

    /** Returns the least x that is open at this Q². */
    public double minX(double atQ2) {
        return Math.max(x.min(), atQ2 / (s() * y.max()));
    }

    /** Returns the greatest x that is open at this Q². */
    public double maxX(double atQ2) {
        return Math.min(x.max(), atQ2 / (s() * y.min()));
    }

    /** Returns the hadron's side: 0 if it is the first beam, which runs along +z. */
    public int side() {
        return beams.first().isHadron() ? 0 : 1;
    }

    /** Returns the hadron. */
    public Beam hadron() {
        return beams.get(side());
    }

    @Override
    public Range scales2() {
        return q2;
    }

    @Override
    public double minX() {
        return minX(q2.min());
    }

    @Override
    public Map<String, String> remarks() {
        String least = "1/" + Numbers.rounded(1 / born.alpha(q2.min()), 5);
        Map<String, String> remarks = new LinkedHashMap<>(beams.remarks());
        remarks.put(
                "alpha",
                born.alpha(q2.min()) == born.alpha(q2.max())
                        ? least + (card.has(Settings.ALPHA) ? ", as given" : ", from the Fermi constant")
                        : "runs with Q^2 for the photon, from " + least + "; electroweak.alpha fixes it");
        return remarks;
    }

    /** At a low Q², a large x or a large y alone, terms of second order reach some per cent. */
    @Override
    public boolean nearItsLimits() {
        return q2.min() < SAFE_Q2 || minX() > 0.2 || q2.min() > 0.5 * s() * x.max() || y.min() > 0.5;
    }

    @Override
    public List<String> ownWarnings() {
        boolean charged = born.scatteredLepton() != born.lepton();
        IdleSettings idle = new IdleSettings(card)
                .ofBoson(charged)
                .because("a boson that is exchanged has no width", Settings.Z_WIDTH, Settings.W_WIDTH)
                .because("with one hadron there is nothing to expand", Settings.MC_SCHEME);
        if (!Pdg.isChargedLepton(born.scatteredLepton())) {
            idle.because("the outgoing lepton is a neutrino", Settings.LEPTON_PT, Settings.LEPTON_ABS_ETA);
        }
        List<String> found = new ArrayList<>(idle.warnings());
        if (Math.abs(born.scatteredLepton()) == Pdg.TAU) {
            found.add("the cross section neglects the tau's mass, so it is too high unless Q^2 is far above 3 GeV^2");
        }
        if (q2.min() < RELIABLE_Q2) {
            found.add("below Q^2 = 10 GeV^2 the massless NLO calculation is not reliable");
        }
        return found;
    }
}
