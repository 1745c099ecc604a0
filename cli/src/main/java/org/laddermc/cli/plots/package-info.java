/** The plots that need both the PDF sets and the report. */
@NullMarked
package org.laddermc.cli.plots;

import org.jspecify.annotations.NullMarked;
