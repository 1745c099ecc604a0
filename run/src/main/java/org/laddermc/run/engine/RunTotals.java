package org.laddermc.run.engine;

import java.io.Serializable;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.gen.process.Effort;

/** The running totals of a run, or of a part of one. */
public final class RunTotals implements Serializable {
    private static final long serialVersionUID = 1;

    private final WeightTotals sums;
    private long trials;
    private long boundViolations;

    /** Starts at zero, for events with this many weights. */
    public RunTotals(int weights) {
        sums = new WeightTotals(weights);
    }

    /** Adds the totals of another part of the run. */
    public void add(RunTotals other) {
        sums.add(other.sums);
        trials += other.trials;
        boundViolations += other.boundViolations;
    }

    /** Returns the number of events. */
    public long events() {
        return nominal().count();
    }

    void addEvents(List<Event> events) {
        events.forEach(sums::add);
    }

    void add(Effort effort) {
        trials += effort.trials();
        boundViolations += effort.boundViolations();
    }

    WeightSums nominal() {
        return sums.nominal();
    }

    long trials() {
        return trials;
    }

    long boundViolations() {
        return boundViolations;
    }

    /** Returns each weight's cross section: the nominal one times Σw_i/Σw_0. */
    List<CrossSection> crossSections(CrossSection nominal) {
        return sums.crossSections(nominal);
    }
}
