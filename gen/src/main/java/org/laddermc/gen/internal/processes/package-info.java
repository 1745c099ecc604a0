/** The processes that come with the program, each put together from the other packages. */
@NullMarked
package org.laddermc.gen.internal.processes;

import org.jspecify.annotations.NullMarked;
