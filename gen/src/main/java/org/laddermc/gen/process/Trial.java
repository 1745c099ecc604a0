package org.laddermc.gen.process;

import org.jspecify.annotations.Nullable;

/** A model's trial events, one after another. The weight comes first, so that a rejected trial costs no momenta. */
public interface Trial {
    /**
     * Draws a new trial and returns its weight in pb. Over all trials, weight/{@link #bias} averages to the cross
     * section.
     *
     * @param threshold the trial may give up and return 0 once its absolute weight cannot exceed this
     */
    double draw(double threshold);

    /** Returns the factor by which the model favours trials like the last one. */
    default double bias() {
        return 1;
    }

    /** Builds the last trial, whose weight was not 0. Returns null if no real event has its momenta. */
    @Nullable
    HardEvent build();

    /**
     * Writes the ratio of each variation's weight to the nominal one, from {@code ratios[1]} on, for the trial that was
     * last built. Random numbers come from {@code spare}, so that variations do not change the events.
     */
    default void vary(double[] ratios, RandomStream spare) {}

    /**
     * Draws first-order emissions from the Born point of the trial that was last built, for checks against fixed order.
     */
    default void firstOrder(FirstOrder emissions) {}

    /** Returns how often a bound of the model's own sampling has been exceeded. */
    default long boundViolations() {
        return 0;
    }
}
