/** Writes ROOT files: histograms, graphs and a flat tree of events. */
@NullMarked
package org.laddermc.io.root;

import org.jspecify.annotations.NullMarked;
