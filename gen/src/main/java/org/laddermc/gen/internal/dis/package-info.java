/** Deep-inelastic scattering: the kinematics that both models share, and the full model. */
@NullMarked
package org.laddermc.gen.internal.dis;

import org.jspecify.annotations.NullMarked;
