/** What the command line and a cluster's driver tell each other. For LadderMC's own modules. */
@NullMarked
package org.laddermc.run.cluster;

import org.jspecify.annotations.NullMarked;
