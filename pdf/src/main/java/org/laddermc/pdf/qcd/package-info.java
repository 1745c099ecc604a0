/** Splitting functions, the Monte Carlo scheme's kernel, and their convolution with parton densities. */
@NullMarked
package org.laddermc.pdf.qcd;

import org.jspecify.annotations.NullMarked;
