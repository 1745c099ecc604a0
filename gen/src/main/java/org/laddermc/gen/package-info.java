/** The event generator as a library: a card goes in, and a stream of events comes out. */
@NullMarked
package org.laddermc.gen;

import org.jspecify.annotations.NullMarked;
