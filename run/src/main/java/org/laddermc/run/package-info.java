/** A whole run in one call: a card goes in, and its files come out. */
@NullMarked
package org.laddermc.run;

import org.jspecify.annotations.NullMarked;
