/** From a model's trials to a sample: the integration run, cuts, bias and unweighting. */
@NullMarked
package org.laddermc.gen.internal.sample;

import org.jspecify.annotations.NullMarked;
