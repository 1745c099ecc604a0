/** From a Les Houches record to a whole collision, and back. For LadderMC's own modules. */
@NullMarked
package org.laddermc.event.collision;

import org.jspecify.annotations.NullMarked;
