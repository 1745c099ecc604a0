/**
 * What the formats of event files share. For LadderMC's own modules.
 *
 * <p>The Les Houches types are here, and not in {@code io-lhe}, because a conversion carries them from one format to
 * another inside the public {@code RunInfo} and {@code Event}, and because no format of events may depend on another: a
 * program that asks for one must find no second among its services.
 */
@NullMarked
package org.laddermc.event.files;

import org.jspecify.annotations.NullMarked;
