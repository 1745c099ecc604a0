/** HepMC event files: Asciiv3, and IO_GenEvent for reading. */
@NullMarked
package org.laddermc.io.hepmc;

import org.jspecify.annotations.NullMarked;
