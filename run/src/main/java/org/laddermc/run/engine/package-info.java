/** The threaded run, its totals and its summary. For LadderMC's own modules. */
@NullMarked
package org.laddermc.run.engine;

import org.jspecify.annotations.NullMarked;
