/** The settings of a card: their names, defaults, ranges and help, and how their values are read and written. */
@NullMarked
package org.laddermc.gen.internal.card;

import org.jspecify.annotations.NullMarked;
