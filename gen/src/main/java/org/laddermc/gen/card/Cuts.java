package org.laddermc.gen.card;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that cut on events. */
public final class Cuts {
    private Cuts() {}

    /** Returns whether a card cuts on the leptons. */
    public static boolean onLeptons(CardValues card) {
        return card.changes(Settings.LEPTON_PT) || card.changes(Settings.LEPTON_ABS_ETA);
    }

    /** Returns the keys of those that a card uses, as one text. */
    public static String of(CardValues card) {
        return Stream.<Setting<?>>of(Settings.LEPTON_PT, Settings.LEPTON_ABS_ETA, Settings.BOSON_PT)
                .filter(card::changes)
                .map(Setting::key)
                .collect(Collectors.joining(", "));
    }
}
