/**
 * What a process implements, and what it is given. It serves LadderMC's own processes, and is not promised to other
 * programs.
 */
@NullMarked
package org.laddermc.gen.process;

import org.jspecify.annotations.NullMarked;
