/** Parton distributions and the strong coupling, from LHAPDF6 sets or the built-in one. */
@NullMarked
package org.laddermc.pdf;

import org.jspecify.annotations.NullMarked;
