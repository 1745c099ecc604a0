/** Higgs production by gluon fusion in the full model: its Born density, its ladders and its trial. */
@NullMarked
package org.laddermc.gen.internal.higgs;

import org.jspecify.annotations.NullMarked;
