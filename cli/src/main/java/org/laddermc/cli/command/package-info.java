/** One class for each command. */
@NullMarked
package org.laddermc.cli.command;

import org.jspecify.annotations.NullMarked;
