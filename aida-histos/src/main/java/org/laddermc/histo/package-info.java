/** Histograms with one copy per weight stream, the recipes that finish them, their merging and their files. */
@NullMarked
package org.laddermc.histo;

import org.jspecify.annotations.NullMarked;
