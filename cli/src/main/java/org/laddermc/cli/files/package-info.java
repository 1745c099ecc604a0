/** Opening, converting and describing files of any format. */
@NullMarked
package org.laddermc.cli.files;

import org.jspecify.annotations.NullMarked;
