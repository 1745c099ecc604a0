/** The names, sums and cross sections of a sample's weights. For LadderMC's own modules. */
@NullMarked
package org.laddermc.event.weights;

import org.jspecify.annotations.NullMarked;
