/** Fills that wait to be summed together. For LadderMC's own modules. */
@NullMarked
package org.laddermc.histo.fills;

import org.jspecify.annotations.NullMarked;
