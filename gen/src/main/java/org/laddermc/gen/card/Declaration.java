package org.laddermc.gen.card;

import java.util.List;
import java.util.function.Function;

/** What a card must know of a process. */
public interface Declaration {
    /** Returns the values of the card's {@code process} that it serves, in lower case. */
    List<String> names();

    /** Returns a name for the manual and for messages, which completes "applies only to ... processes". */
    String family();

    /** Returns the settings of {@link Scope#DECLARED} that apply to it: standard ones, and any of its own. */
    List<Setting<?>> settings();

    /** Returns the defaults that it has in place of the settings' own. */
    default List<Default<?>> defaults() {
        return List.of();
    }

    /** A setting's default, which may depend on the rest of the card. */
    record Default<T>(Setting<T> setting, Function<CardValues, T> value) {}
}
