/** Electroweak couplings, Born cross sections, and each process' checked reading of a card. */
@NullMarked
package org.laddermc.gen.internal.hard;

import org.jspecify.annotations.NullMarked;
