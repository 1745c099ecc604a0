package org.laddermc.gen.internal.card;

import org.laddermc.gen.Card;

/** A kind of run to which a setting is confined. A process is deep-inelastic if its name begins with {@code dis}. */
public enum Scope {
    DRELL_YAN("Drell-Yan processes"),
    DIS("DIS processes"),
    FULL("the full model"),
    PAPER("the paper model");

    private final String description;

    Scope(String description) {
        this.description = description;
    }

    /** Returns words that complete "applies only to". */
    public String description() {
        return description;
    }

    /** Returns whether a card is for this kind of run. */
    public boolean includes(Card card) {
        return switch (this) {
            case DIS -> card.get(Settings.PROCESS).startsWith("dis");
            case DRELL_YAN -> !DIS.includes(card);
            case PAPER -> card.get(Settings.MODEL).equals("paper");
            case FULL -> !PAPER.includes(card);
        };
    }
}
