/** The conservation laws that an event must keep. For LadderMC's own modules. */
@NullMarked
package org.laddermc.event.checks;

import org.jspecify.annotations.NullMarked;
