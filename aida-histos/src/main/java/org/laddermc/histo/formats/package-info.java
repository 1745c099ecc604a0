/** Finds the format of a histogram file. For LadderMC's own modules. */
@NullMarked
package org.laddermc.histo.formats;

import org.jspecify.annotations.NullMarked;
