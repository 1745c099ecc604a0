package org.laddermc.gen;

import java.util.function.Supplier;
import org.laddermc.gen.card.BadSetting;

/** A mistake in one setting of a card. The message reads {@code key: cause}. */
public final class SettingException extends BadSetting {
    private static final long serialVersionUID = 2;

    /** Creates the exception for a dotted key, such as {@code ladder.kt-cut}. */
    public SettingException(String key, String cause) {
        super(key, cause);
    }

    /** Returns the dotted key of the setting at fault. */
    @Override
    public String key() {
        return super.key();
    }

    /** Returns the result of some work, and throws its complaint about a setting as this type. */
    static <T> T from(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadSetting failure) {
            throw new SettingException(failure.key(), failure.reason());
        }
    }
}
