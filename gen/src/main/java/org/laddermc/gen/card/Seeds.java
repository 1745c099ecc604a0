package org.laddermc.gen.card;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/**
 * The seed of a card's random streams. Users add up samples that differ in process, lepton, beams or polarisation, and
 * with the same streams these could hold the very same bosons. So each such choice has streams of its own.
 */
public final class Seeds {
    private static final List<Setting<?>> IDENTITY =
            List.of(Settings.LEPTON, Settings.BEAMS, Settings.ENERGIES, Settings.POLARISATION);

    /** With everything else at its default, these take the seed as it is, and so keep the streams of 0.1.0. */
    private static final List<String> PLAIN = List.of("z", "dis-nc");

    private Seeds() {}

    /** Returns the seed to give to the streams. */
    public static long of(CardValues card) {
        String process = card.get(Settings.PROCESS);
        StringBuilder identity = new StringBuilder();
        for (Setting<?> setting : IDENTITY) {
            if (card.changes(setting)) {
                identity.append(setting.key()).append(setting.textIn(card).orElse(""));
            }
        }
        if (identity.isEmpty() && PLAIN.contains(process)) {
            return card.get(Settings.SEED);
        }
        byte[] name = (process + identity).getBytes(StandardCharsets.UTF_8);
        return card.get(Settings.SEED) ^ UUID.nameUUIDFromBytes(name).getLeastSignificantBits();
    }
}
