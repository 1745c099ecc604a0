/** What the formats of event files share. For LadderMC's own modules. */
@NullMarked
package org.laddermc.event.files;

import org.jspecify.annotations.NullMarked;
