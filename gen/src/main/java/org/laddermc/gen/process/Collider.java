package org.laddermc.gen.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.laddermc.event.Beams;
import org.laddermc.event.collision.Projectiles;
import org.laddermc.event.collision.Prompt;
import org.laddermc.gen.card.BeamNames;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.Pdf;

/** The two beams of a run. The first, on side 0, runs along +z. */
public record Collider(Beam first, Beam second) {
    /** Reads a card's beams, and loads the PDFs of its hadrons. */
    public static Collider of(CardValues card) {
        List<Integer> ids = card.get(Settings.BEAMS);
        List<Double> energies = card.get(Settings.ENERGIES);
        List<String> names = card.get(Settings.PDF);
        if (names.size() == 2 && ids.stream().anyMatch(Prompt::isLepton)) {
            throw Settings.PDF.error("a lepton has no parton densities, so give one set");
        }
        if (energies.get(0) == 0 && energies.get(1) == 0) {
            throw Settings.ENERGIES.error("only one of the two can be at rest");
        }
        Pdf first = load(card, Settings.PDF, names.get(0));
        Pdf second = names.get(0).equals(names.get(names.size() - 1)) ? first : load(card, Settings.PDF, names.get(1));
        if (first.set().isMonteCarloScheme() != second.set().isMonteCarloScheme()) {
            throw Settings.PDF.error(
                    "one set is in the Monte Carlo scheme and the other in MSbar; take both in one scheme");
        }
        return new Collider(beam(ids.get(0), energies.get(0), first), beam(ids.get(1), energies.get(1), second));
    }

    private static Beam beam(int id, double energy, Pdf pdf) {
        if (!Prompt.isLepton(id)) {
            return Beam.hadron(id, energy, pdf)
                    .orElseThrow(() -> Settings.PDF.error(mismatch(pdf, BeamNames.of(id))
                            + "; give each beam a set of its own, as in pdf: [FIRST, SECOND]"));
        }
        if (energy == 0) {
            throw Settings.ENERGIES.error("only a hadron can be at rest, and " + BeamNames.of(id) + " has the energy 0;"
                    + " the energies are in the order of the beams");
        }
        return Beam.lepton(id, energy);
    }

    private static String mismatch(Pdf pdf, String beams) {
        int described = pdf.set().particle();
        return pdf.set().name() + " describes the particle " + described + " (" + BeamNames.of(described) + "), not "
                + beams;
    }

    /** Loads a PDF for a card; a failure is charged to the setting that named it. */
    public static Pdf load(CardValues card, Setting<?> setting, String name) {
        try {
            Pdf pdf = Pdf.load(name);
            if (!card.isPaper()) {
                pdf.alphaS(pdf.q2Min());
            }
            return pdf;
        } catch (InputException failure) {
            throw setting.error(String.valueOf(failure.getMessage()));
        }
    }

    /** Returns the beam of side 0 or 1. */
    public Beam get(int side) {
        return side == 0 ? first : second;
    }

    /** Returns the S of ŝ = x₁x₂S: the collision energy squared, but for terms of the order of the beams' masses². */
    public double s() {
        return first.lightCone() * second.lightCone();
    }

    /** Returns the hadrons' densities, each once. */
    public List<Densities> densities() {
        return Stream.of(first, second)
                .filter(Beam::isHadron)
                .map(Beam::densities)
                .distinct()
                .toList();
    }

    /** Returns the hadrons' PDFs, each once. */
    public List<Pdf> pdfs() {
        return densities().stream().map(Densities::pdf).distinct().toList();
    }

    /** Returns the first hadron's PDF, which gives the run its strong coupling. */
    public Pdf pdf() {
        return (first.isHadron() ? first : second).densities().pdf();
    }

    /** Returns these beams with another member of a set in place of one that they have. */
    public Collider withMember(Pdf central, Pdf member) {
        return replaced(member, beam -> beam.densities().pdf().equals(central));
    }

    /**
     * Returns these beams with another set. It goes to those whose set describes the same particle or, if there are
     * none, to all that it can describe.
     */
    public Collider withSet(Pdf pdf, Setting<?> setting) {
        Collider alike = replaced(
                pdf,
                beam -> beam.densities().pdf().set().particle() == pdf.set().particle());
        Collider changed = alike.pdfs().contains(pdf) ? alike : replaced(pdf, beam -> true);
        if (!changed.pdfs().contains(pdf)) {
            throw setting.error(mismatch(pdf, "one of the beams"));
        }
        return changed;
    }

    private Collider replaced(Pdf pdf, Predicate<Beam> chosen) {
        UnaryOperator<Beam> change = beam -> beam.isHadron() && chosen.test(beam)
                ? Beam.hadron(beam.id(), beam.energy(), pdf).orElse(beam)
                : beam;
        return new Collider(change.apply(first), change.apply(second));
    }

    /** Returns what a summary should say of nuclei and of a target at rest, by a label of one word. */
    public Map<String, String> remarks() {
        Map<String, String> remarks = new LinkedHashMap<>();
        List<String> nuclei = Stream.of(first, second)
                .filter(beam -> Projectiles.isNucleus(beam.id()))
                .map(Beam::composition)
                .distinct()
                .toList();
        if (!nuclei.isEmpty()) {
            remarks.put("nuclei", "energies and cross sections are per nucleon; " + String.join("; ", nuclei));
        }
        if (Stream.of(first, second).anyMatch(beam -> beam.energy() == Projectiles.mass(beam.id()))) {
            double one = Math.pow(Projectiles.mass(first.id()), 2);
            double two = Math.pow(Projectiles.mass(second.id()), 2);
            double energy = Math.sqrt(s() + one + two + one * two / s());
            remarks.put(
                    "frame",
                    "the laboratory, with the target at rest; sqrt(s) = " + Numbers.rounded(energy, 4) + " GeV");
        }
        return remarks;
    }

    /** Returns the beams as events and files give them. */
    public Beams forEvents() {
        return new Beams(first.id(), second.id(), first.energy(), second.energy());
    }
}
