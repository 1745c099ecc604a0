package org.laddermc.gen;

import org.laddermc.io.InputException;

/** A mistake in one setting of a card. The message reads {@code key: cause}. */
public final class SettingException extends InputException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** Creates the exception for a dotted key, such as {@code ladder.kt-cut}. */
    public SettingException(String key, String cause) {
        super(key + ": " + cause);
        this.key = key;
    }

    /** Returns the dotted key of the setting at fault. */
    public String key() {
        return key;
    }
}
