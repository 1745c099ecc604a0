/** Fetches, unpacks and checks PDF sets. */
@NullMarked
package org.laddermc.cli.sets;

import org.jspecify.annotations.NullMarked;
