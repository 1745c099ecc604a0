/** W and Z production: the kinematics that both models share, and the full model. */
@NullMarked
package org.laddermc.gen.internal.drellyan;

import org.jspecify.annotations.NullMarked;
