/** Analyses in the style of Rivet: write an {@code Analysis}, and run it with an {@code AnalysisRun}. */
@NullMarked
package org.laddermc.analysis;

import org.jspecify.annotations.NullMarked;
