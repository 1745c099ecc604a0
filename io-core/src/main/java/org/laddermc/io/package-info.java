/** Opening and writing files, number text, and errors that name the file and line. */
@NullMarked
package org.laddermc.io;

import org.jspecify.annotations.NullMarked;
