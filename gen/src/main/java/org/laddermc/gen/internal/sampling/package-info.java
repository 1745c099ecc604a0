/** Random numbers and adaptive sampling. */
@NullMarked
package org.laddermc.gen.internal.sampling;

import org.jspecify.annotations.NullMarked;
