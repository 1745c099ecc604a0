/** The threaded run: batches go from the generator to the outputs, in order. */
@NullMarked
package org.laddermc.cli.run;

import org.jspecify.annotations.NullMarked;
