package org.laddermc.cli.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.internal.WeightSums;
import org.laddermc.gen.Batch;

/** The running totals of a run, or of a part of one. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1;

    private final WeightSums nominal = new WeightSums();
    private final double[] sums;
    private long trials;
    private long boundViolations;

    /** Starts at zero, for events with this many weights. */
    public Tally(int weights) {
        sums = new double[weights];
    }

    /** Adds the totals of another part of the run. */
    public void add(Tally other) {
        nominal.add(other.nominal);
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        trials += other.trials;
        boundViolations += other.boundViolations;
    }

    /** Returns the number of events. */
    public long events() {
        return nominal.count();
    }

    void addEvents(List<Event> events) {
        for (Event event : events) {
            nominal.add(event.weight());
            for (int i = 0; i < sums.length; i++) {
                sums[i] += event.weight(i);
            }
        }
    }

    void addTrials(Batch batch) {
        trials += batch.trials();
        boundViolations += batch.boundViolations();
    }

    WeightSums nominal() {
        return nominal;
    }

    long trials() {
        return trials;
    }

    long boundViolations() {
        return boundViolations;
    }

    /** Returns each weight's cross section: the nominal one times Σw_i/Σw_0. */
    double[] crossSections(double nominalCrossSection) {
        return Arrays.stream(sums)
                .map(sum -> nominalCrossSection * (sum / sums[0]))
                .toArray();
    }
}
