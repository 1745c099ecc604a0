/** DGLAP evolution at LO and NLO, and the built-in set that it makes. */
@NullMarked
package org.laddermc.pdf.evolution;

import org.jspecify.annotations.NullMarked;
