/** Shows the checks of the paper's identities, on the screen and as a page of plots. */
@NullMarked
package org.laddermc.cli.validate;

import org.jspecify.annotations.NullMarked;
