/** The NLO weight of the full model: tabulated densities at the hard scale, the rungs' corrections, and variations. */
@NullMarked
package org.laddermc.gen.internal.weight;

import org.jspecify.annotations.NullMarked;
