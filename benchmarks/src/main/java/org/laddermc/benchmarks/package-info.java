/** JMH cases, and whole runs timed beside installed peers. */
@NullMarked
package org.laddermc.benchmarks;

import org.jspecify.annotations.NullMarked;
