package org.laddermc.analysis.card;

import org.laddermc.io.InputException;

/** A mistake in the definition of a histogram. The message reads {@code key: reason}. */
public final class BadDefinition extends InputException {
    private static final long serialVersionUID = 1;

    private final String key;

    BadDefinition(String key, String reason) {
        super(key + ": " + reason);
        this.key = key;
    }

    /** Returns the dotted key at fault, such as {@code histograms.mt.where}. */
    public String key() {
        return key;
    }
}
