/** Measures the identities of arXiv:1103.5015: the paper's Monte Carlo against its analytic formulas. */
@NullMarked
package org.laddermc.gen.validation;

import org.jspecify.annotations.NullMarked;
