/** What the histogram file formats share. Not part of the public API. */
@NullMarked
package org.laddermc.histo.internal;

import org.jspecify.annotations.NullMarked;
