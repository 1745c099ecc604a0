/** Rungs, and the backward evolution that draws them from the PDFs. */
@NullMarked
package org.laddermc.gen.internal.ladder;

import org.jspecify.annotations.NullMarked;
