/** Les Houches event files (hep-ph/0609017, arXiv:1405.1067). */
@NullMarked
package org.laddermc.io.lhe;

import org.jspecify.annotations.NullMarked;
