/** The files of an LHAPDF6 set, and interpolation on its grids. */
@NullMarked
package org.laddermc.pdf.internal.grid;

import org.jspecify.annotations.NullMarked;
