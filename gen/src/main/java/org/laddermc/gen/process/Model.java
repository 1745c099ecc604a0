package org.laddermc.gen.process;

import java.util.List;
import org.laddermc.gen.card.CardValues;

/** A process, set up for one card. It is shared between threads; each thread draws from a {@link Trial} of its own. */
public interface Model {
    /** Returns the checked card and its beams. */
    Setup setup();

    /** Returns the card with the model's own defaults filled in. */
    default CardValues card() {
        return setup().card();
    }

    /** Returns a bound on the absolute weight of a trial in pb, for unweighting; a weighted-only model has none. */
    default double weightBound() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the extra weights that {@link Trial#vary} gives. */
    default ExtraWeights extraWeights() {
        return ExtraWeights.NONE;
    }

    /** Returns what the user should know of this set-up. */
    default List<String> warnings() {
        return setup().warnings();
    }

    /** Returns a new source of trials that draws from a stream. */
    Trial trial(RandomStream random);
}
