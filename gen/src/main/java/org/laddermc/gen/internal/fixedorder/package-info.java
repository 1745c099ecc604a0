/** Inclusive cross sections by quadrature, which share no formula with the generator's weight. */
@NullMarked
package org.laddermc.gen.internal.fixedorder;

import org.jspecify.annotations.NullMarked;
