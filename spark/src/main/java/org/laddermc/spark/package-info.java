/** Runs a card on a Spark cluster, one task for each shard. */
@NullMarked
package org.laddermc.spark;

import org.jspecify.annotations.NullMarked;
