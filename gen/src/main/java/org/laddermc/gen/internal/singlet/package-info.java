/** What the colour singlets of two hadrons share: the momenta and colour of their ladders, and their record. */
@NullMarked
package org.laddermc.gen.internal.singlet;

import org.jspecify.annotations.NullMarked;
