/** Opens a run's event files, histogram files and plots. For LadderMC's own modules. */
@NullMarked
package org.laddermc.run.outputs;

import org.jspecify.annotations.NullMarked;
