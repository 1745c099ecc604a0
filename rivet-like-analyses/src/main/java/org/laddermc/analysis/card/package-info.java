/** The histograms that a card defines: their quantities, expressions and bins. */
@NullMarked
package org.laddermc.analysis.card;

import org.jspecify.annotations.NullMarked;
