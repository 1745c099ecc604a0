/** What tests need from outside the project. */
@NullMarked
package org.laddermc.testing;

import org.jspecify.annotations.NullMarked;
