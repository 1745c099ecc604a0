/** The laddermc command. */
@NullMarked
package org.laddermc.cli;

import org.jspecify.annotations.NullMarked;
