package org.laddermc.gen.process;

import java.util.List;
import java.util.Map;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Settings;

/** A card that its process has checked. */
public interface Setup {
    /** Returns the card, with the defaults that the process chose. */
    CardValues card();

    /** Returns the beams, with their densities. */
    Collider beams();

    /** Returns the S of ŝ = x₁x₂S. */
    default double s() {
        return beams().s();
    }

    /** Returns the accuracy of the events' cross section, in words that follow "at". */
    default String order() {
        return card().get(Settings.NLO) ? "NLO" : "LO";
    }

    /** Returns what else a summary should say of the cross section, by a label of one word. */
    default Map<String, String> remarks() {
        return beams().remarks();
    }

    /** Returns whether higher orders may take the events far from fixed order, so that each run is to be compared. */
    default boolean nearItsLimits() {
        return false;
    }

    /** Returns what the user should know of this set-up. */
    default List<String> warnings() {
        return List.of();
    }
}
