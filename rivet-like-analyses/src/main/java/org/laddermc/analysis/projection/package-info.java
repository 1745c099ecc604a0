/** Projections: the leptons, bosons, jets and kinematics that analyses take from an event. */
@NullMarked
package org.laddermc.analysis.projection;

import org.jspecify.annotations.NullMarked;
