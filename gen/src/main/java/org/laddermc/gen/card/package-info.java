/**
 * A card's settings and their values. The commands and the processes share it; it is not promised to other programs.
 */
@NullMarked
package org.laddermc.gen.card;

import org.jspecify.annotations.NullMarked;
