/**
 * Plots as SVG, PDF and PNG, their numbers, pages of them, and the comparison of samples with each other and with
 * data.
 */
@NullMarked
package org.laddermc.report;

import org.jspecify.annotations.NullMarked;
