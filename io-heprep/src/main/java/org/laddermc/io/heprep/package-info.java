/** Event displays: HepRep 2 files, and drawings of one event in SVG. */
@NullMarked
package org.laddermc.io.heprep;

import org.jspecify.annotations.NullMarked;
