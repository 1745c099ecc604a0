/** From a model's trials to a sample: the pilot run, cuts, bias and unweighting. */
@NullMarked
package org.laddermc.gen.internal.run;

import org.jspecify.annotations.NullMarked;
