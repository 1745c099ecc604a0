/** The three ways in which an LHAPDF6 set defines the strong coupling. */
@NullMarked
package org.laddermc.pdf.internal.coupling;

import org.jspecify.annotations.NullMarked;
