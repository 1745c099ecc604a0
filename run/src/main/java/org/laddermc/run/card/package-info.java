/** Reads YAML cards. For LadderMC's own modules. */
@NullMarked
package org.laddermc.run.card;

import org.jspecify.annotations.NullMarked;
