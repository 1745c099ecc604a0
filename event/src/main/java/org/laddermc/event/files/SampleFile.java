package org.laddermc.event.files;

import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.weights.CrossSections;

/** A file of events, which may be several runs joined together, and which can be read on past damage. */
public interface SampleFile extends EventSource {
    /**
     * What the file has said so far of one run.
     *
     * @param byWeight a cross section for each weight, or nothing if it gives only the nominal one
     * @param cautions what is doubtful in the way that it is written
     */
    record Part(
            RunInfo run,
            CrossSection crossSection,
            CrossSections.Basis basis,
            List<CrossSection> byWeight,
            List<String> cautions) {}

    /** Returns the position, from 0, of the run that the latest event belongs to. */
    int currentPart();

    /** Returns a run that has been reached. */
    Part part(int index);

    /** Lets reading go on with the next whole event after {@link #next} has failed, or returns false if it cannot. */
    boolean skipDamage();
}
