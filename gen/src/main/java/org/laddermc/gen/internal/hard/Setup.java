package org.laddermc.gen.internal.hard;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.gen.Card;
import org.laddermc.pdf.Pdf;

/** A card that its process has checked. */
public interface Setup {
    /** Returns the card, with the defaults that the process chose. */
    Card card();

    /** Returns the beams. */
    Beams beams();

    /** Returns the nominal PDF. */
    Pdf pdf();

    /** Returns the collision energy squared, without the beams' masses. */
    default double s() {
        return Hadrons.s(beams());
    }

    /** Returns what the user should know of this set-up. */
    default List<String> warnings() {
        return List.of();
    }
}
