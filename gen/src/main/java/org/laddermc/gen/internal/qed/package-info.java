/** Photons from the leptons of a W or Z, as a step on the finished event. */
@NullMarked
package org.laddermc.gen.internal.qed;

import org.jspecify.annotations.NullMarked;
