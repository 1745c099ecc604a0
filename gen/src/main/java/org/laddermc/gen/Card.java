package org.laddermc.gen;

import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Processes;

/**
 * The settings of a run. Cards are immutable, and their keys and values are those of the YAML card:
 *
 * <pre>{@code
 * Card card = Card.of("w+").with("energies", "13.6 TeV").with("cuts.lepton-pt", 25).with("events", 1e6);
 * }</pre>
 *
 * <p>The methods that name a {@link Setting} or {@link CardValues} serve the commands.
 */
public final class Card {
    private final CardValues values;

    Card(CardValues values) {
        this.values = values;
    }

    /** Returns the card of a process, such as {@code z}, with every other setting at its default. */
    public static Card of(String process) {
        return new Card(new CardValues(Processes.CATALOGUE)).with(Settings.PROCESS.key(), process);
    }

    /**
     * Returns a copy with one setting changed, or with several if {@code value} is a map for a section.
     *
     * @param key a dotted key in any letter case, such as {@code ladder.kt-cut}
     * @param value a number, boolean, list or map, or text such as {@code 1e6}, {@code 13 TeV} or {@code .inf}
     * @throws SettingException if there is no such key, or the value does not suit it
     */
    public Card with(String key, Object value) {
        return new Card(SettingException.from(() -> values.with(key, value)));
    }

    /** Returns its values. */
    public CardValues values() {
        return values;
    }

    /** Returns the value of a setting that is not optional. */
    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    /**
     * Returns this card if its process exists and each setting that was given applies to it and its model. This is a
     * separate step so that settings can be given in any order.
     *
     * @throws SettingException for the first that does not
     */
    public Card checked() {
        SettingException.from(values::check);
        return this;
    }

    /**
     * Returns every setting that applies, as a YAML card that gives the same events. The names of output files are left
     * out.
     *
     * @throws SettingException if the card fails {@link #checked()}
     */
    public String toYaml() {
        return checked().toString();
    }

    @Override
    public String toString() {
        return CardText.of(values);
    }
}
