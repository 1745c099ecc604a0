/** Colour, masses and the record of the partons that the ladders emit, for every process and model. */
@NullMarked
package org.laddermc.gen.internal.partons;

import org.jspecify.annotations.NullMarked;
