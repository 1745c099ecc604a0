/** Sampling of rare hard emissions, for cuts and biases that want the tail of the boson's pT. */
@NullMarked
package org.laddermc.gen.internal.tail;

import org.jspecify.annotations.NullMarked;
