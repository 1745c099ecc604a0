/** What the projections and the built-in analyses share. Not part of the public API. */
@NullMarked
package org.laddermc.analysis.internal;

import org.jspecify.annotations.NullMarked;
