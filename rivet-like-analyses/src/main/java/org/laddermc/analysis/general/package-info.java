/** Analyses for any energy, without experimental cuts. */
@NullMarked
package org.laddermc.analysis.general;

import org.jspecify.annotations.NullMarked;
