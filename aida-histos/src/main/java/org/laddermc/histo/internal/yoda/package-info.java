/** The YODA text format. Not part of the public API. */
@NullMarked
package org.laddermc.histo.internal.yoda;

import org.jspecify.annotations.NullMarked;
