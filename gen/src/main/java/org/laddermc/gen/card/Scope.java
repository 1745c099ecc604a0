package org.laddermc.gen.card;

/** A kind of run to which a setting is confined. */
public enum Scope {
    /** The processes that list the setting in their {@link Declaration}. */
    DECLARED,
    FULL,
    PAPER;

    boolean includes(CardValues card, Setting<?> setting) {
        return switch (this) {
            case DECLARED ->
                card.declaration()
                        .filter(process -> process.settings().contains(setting))
                        .isPresent();
            case PAPER -> card.isPaper();
            case FULL -> !card.isPaper();
        };
    }
}
