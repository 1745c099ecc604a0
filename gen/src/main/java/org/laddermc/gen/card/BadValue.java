package org.laddermc.gen.card;

/** A value that its {@link Kind} refuses. The setting turns it into a message with the key and what is allowed. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadValue() {
        super(null, null, false, false);
    }
}
