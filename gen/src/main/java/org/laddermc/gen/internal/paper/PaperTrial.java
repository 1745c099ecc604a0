package org.laddermc.gen.internal.paper;

import org.laddermc.gen.process.Trial;

/** A trial of the paper's model: leading-order ladders, and one weight that raises them to NLO. */
public interface PaperTrial extends Trial {
    /** Returns the last trial's weight at leading order, in pb. */
    double leadingWeight();

    /** Returns the part of the last trial's NLO weight that corrects its gluons, in pb: the leading weight times Σδ. */
    double realCorrection();
}
