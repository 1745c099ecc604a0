/** Published measurements, under Rivet's names and histogram paths. */
@NullMarked
package org.laddermc.analysis.published;

import org.jspecify.annotations.NullMarked;
