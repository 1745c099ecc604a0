package org.laddermc.run.cluster;

import java.io.Serializable;
import java.util.List;

/** How a {@link ClusterJob} ended. It holds only text, since the command line has none of the cluster's classes. */
public sealed interface JobReport extends Serializable {
    /** All files are written; the summary is given for the screen and as JSON. */
    record Done(String text, String json, List<String> warnings) implements JobReport {}

    /** It failed for a cause that the user can mend. */
    record Refused(String message) implements JobReport {}

    /** The driver ran out of memory. */
    record OutOfMemory() implements JobReport {}

    /** It failed by a fault in the program. */
    record Fault(String stackTrace) implements JobReport {}
}
