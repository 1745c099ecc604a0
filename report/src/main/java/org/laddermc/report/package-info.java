/** Plots as SVG and PDF, pages of them, and the comparison of samples with each other and with data. */
@NullMarked
package org.laddermc.report;

import org.jspecify.annotations.NullMarked;
