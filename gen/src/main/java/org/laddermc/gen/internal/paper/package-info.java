/** The Monte Carlo of arXiv:1103.5015 as written: gluon emission at a fixed coupling, from PDFs at a low scale. */
@NullMarked
package org.laddermc.gen.internal.paper;

import org.jspecify.annotations.NullMarked;
