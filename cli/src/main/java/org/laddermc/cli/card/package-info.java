/** Cards as YAML files and command-line options, and their description for people. */
@NullMarked
package org.laddermc.cli.card;

import org.jspecify.annotations.NullMarked;
