package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.laddermc.event.Beams;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Range;
import org.laddermc.gen.internal.card.Scope;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.pdf.Pdf;

/** A card that its process has checked. */
public interface Setup {
    /** Returns the card, with the defaults that the process chose. */
    Card card();

    /** Returns the beams. */
    Beams beams();

    /** Returns the nominal PDF. */
    Pdf pdf();

    /** Returns the S of ŝ = x₁x₂S. */
    default double s() {
        return Hadrons.s(beams());
    }

    /** Returns the window of the hard scale squared. */
    Range scales2();

    /** Returns the least momentum fraction. */
    double minX();

    /** Returns the accuracy of the events' cross section, in words that follow "at". */
    default String order() {
        return card().get(Settings.NLO) ? "NLO" : "LO";
    }

    /** Returns what else a summary should say of the cross section, by a label of one word. */
    default Map<String, String> remarks() {
        return Map.of();
    }

    /** Returns the warnings that only this process has. */
    List<String> ownWarnings();

    /** Returns what the user should know of this set-up. */
    default List<String> warnings() {
        List<String> found = new ArrayList<>();
        Settings.all().forEach(setting -> card().doubt(setting).ifPresent(found::add));
        Electroweak.warning(card()).ifPresent(found::add);
        found.addAll(ownWarnings());
        if (Scope.FULL.includes(card())) {
            double factor2 = card().get(Settings.VARY_SCALES) ? 4 : 1;
            found.addAll(Pdfs.warnings(
                    card(),
                    pdf(),
                    minX(),
                    new Range(scales2().min() / factor2, scales2().max() * factor2)));
        } else {
            found.addAll(pdf().warnings());
        }
        return found;
    }
}
