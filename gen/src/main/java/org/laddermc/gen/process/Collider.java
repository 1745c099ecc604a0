package org.laddermc.gen.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.laddermc.event.Beams;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;

/** The two beams of a run. The first, on side 0, runs along +z. */
public record Collider(Beam first, Beam second) {
    /** Reads a card's beams, and loads the PDFs of its hadrons. */
    public static Collider of(CardValues card) {
        Pdf pdf = load(card, Settings.PDF, card.get(Settings.PDF));
        List<Beam> beams = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int id = card.get(Settings.BEAMS).get(side);
            double energy = card.get(Settings.ENERGIES).get(side);
            beams.add(isLepton(id) ? Beam.lepton(id, energy) : Beam.hadron(id, energy, pdf, Settings.PDF));
        }
        return new Collider(beams.get(0), beams.get(1));
    }

    /** Returns whether a beam's PDG code is a lepton's. */
    public static boolean isLepton(int id) {
        return Math.abs(id) < Pdg.GLUON;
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

    /** Returns these beams with another PDF in place of one that they have. */
    public Collider replacing(Pdf old, Pdf other, Setting<?> setting) {
        UnaryOperator<Beam> change =
                beam -> beam.isHadron() && beam.densities().pdf().equals(old)
                        ? Beam.hadron(beam.id(), beam.energy(), other, setting)
                        : beam;
        return new Collider(change.apply(first), change.apply(second));
    }

    /** Returns the beams as events and files give them. */
    public Beams forEvents() {
        return new Beams(first.id(), second.id(), first.energy(), second.energy());
    }
}
