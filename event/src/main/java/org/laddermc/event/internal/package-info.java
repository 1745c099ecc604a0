/** What the generator, the event formats and the command line share; not for other users. */
@NullMarked
package org.laddermc.event.internal;

import org.jspecify.annotations.NullMarked;
