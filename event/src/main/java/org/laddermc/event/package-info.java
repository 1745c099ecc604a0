/** The event record, and the interfaces through which events are read and written. */
@NullMarked
package org.laddermc.event;

import org.jspecify.annotations.NullMarked;
