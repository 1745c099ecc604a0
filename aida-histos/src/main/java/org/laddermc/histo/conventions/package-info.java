/** Names and annotations on which analyses, files and plots agree. For LadderMC's own modules. */
@NullMarked
package org.laddermc.histo.conventions;

import org.jspecify.annotations.NullMarked;
