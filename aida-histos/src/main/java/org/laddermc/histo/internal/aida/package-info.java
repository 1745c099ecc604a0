/** The AIDA XML format. Not part of the public API. */
@NullMarked
package org.laddermc.histo.internal.aida;

import org.jspecify.annotations.NullMarked;
