/** The LaTeX of titles and labels. Not part of the public API. */
@NullMarked
package org.laddermc.histo.latex;

import org.jspecify.annotations.NullMarked;
