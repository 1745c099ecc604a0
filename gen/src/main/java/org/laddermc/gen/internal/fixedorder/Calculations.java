package org.laddermc.gen.internal.fixedorder;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Setting;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.hard.Setup;

/** Finds a set-up's calculation. */
public final class Calculations {
    private Calculations() {}

    /** Returns the calculation with the set-up's own PDF. */
    public static Calculation of(Setup setup) {
        return setup instanceof DisSetup dis
                ? new DisCalculation(dis, Theory.of(setup))
                : new DrellYanCalculation((DrellYanSetup) setup, Theory.of(setup));
    }

    /** Returns the keys of the card's cuts, which fixed order does not apply. */
    public static String cuts(Card card) {
        return Stream.<Setting<?>>of(Settings.LEPTON_PT, Settings.LEPTON_ABS_ETA, Settings.BOSON_PT)
                .filter(card::changes)
                .map(Setting::key)
                .collect(Collectors.joining(", "));
    }
}
