package org.laddermc.gen.card;

import org.laddermc.io.InputException;

/** A mistake in one setting of a card. The public classes pass it on as their {@code SettingException}. */
public class BadSetting extends InputException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final String reason;

    /** Creates the exception for a dotted key. The message reads {@code key: reason}. */
    public BadSetting(String key, String reason) {
        super(key + ": " + reason);
        this.key = key;
        this.reason = reason;
    }

    /** Returns the dotted key of the setting at fault. */
    public String key() {
        return key;
    }

    /** Returns what is wrong with it. */
    public String reason() {
        return reason;
    }
}
