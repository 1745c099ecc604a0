package org.laddermc.gen;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.laddermc.gen.internal.card.CardText;
import org.laddermc.gen.internal.card.Keys;
import org.laddermc.gen.internal.card.Scope;
import org.laddermc.gen.internal.card.Setting;
import org.laddermc.gen.internal.card.Settings;

/**
 * The settings of a run. Cards are immutable, and their keys and values are those of the YAML card:
 *
 * <pre>{@code
 * Card card = Card.of("w+").with("energies", "13.6 TeV").with("cuts.lepton-pt", 25).with("events", 1e6);
 * }</pre>
 *
 * <p>The methods that take a {@link Setting} serve the generator and its processes.
 */
public final class Card {
    private final Map<Setting<?>, Object> given;
    private final Map<Setting<?>, Object> defaults;
    private final Map<Setting<?>, Optional<String>> doubts;

    private Card(
            Map<Setting<?>, Object> given, Map<Setting<?>, Object> defaults, Map<Setting<?>, Optional<String>> doubts) {
        this.given = given;
        this.defaults = defaults;
        this.doubts = doubts;
    }

    /** Returns the card of a process, such as {@code z}, with every other setting at its default. */
    public static Card of(String process) {
        return new Card(Map.of(), Map.of(), Map.of()).with(Settings.PROCESS.key(), process);
    }

    /**
     * Returns a copy with one setting changed, or with several if {@code value} is a map for a section.
     *
     * @param key a dotted key in any letter case, such as {@code ladder.kt-cut}
     * @param value a number, boolean, list or map, or text such as {@code 1e6}, {@code 13 TeV} or {@code .inf}
     * @throws SettingException if there is no such key, or the value does not suit it
     */
    public Card with(String key, Object value) {
        String name = key.strip().toLowerCase(Locale.ROOT);
        if (value instanceof Map<?, ?> section && Keys.isSection(name)) {
            Card card = this;
            for (Map.Entry<?, ?> entry : section.entrySet()) {
                card = card.with(name + "." + entry.getKey(), entry.getValue());
            }
            return card;
        }
        Setting<?> setting = Keys.setting(name);
        Object read = setting.read(name, value, this);
        return new Card(plus(given, setting, read), defaults, plus(doubts, setting, setting.doubt(value, read)));
    }

    /** Returns a copy in which a setting has another default. A value that was given still takes precedence. */
    public <T> Card withDefault(Setting<T> setting, T value) {
        return new Card(given, plus(defaults, setting, value), doubts);
    }

    /** Returns the value of a setting. An optional one must have a value: see {@link #find}. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> new IllegalStateException(setting.key() + " has no value"));
    }

    /** Returns the value of a setting, or nothing for an optional one that was not given. */
    @SuppressWarnings("unchecked") // Each value is stored under the setting that read it.
    public <T> Optional<T> find(Setting<T> setting) {
        T value = (T) (has(setting) ? given : defaults).get(setting);
        return value != null ? Optional.of(value) : setting.defaultFor(this);
    }

    /** Returns whether a setting was given, as opposed to left at its default. */
    public boolean has(Setting<?> setting) {
        return given.containsKey(setting);
    }

    /** Returns a warning if a setting's value was given in a form that may have been meant otherwise. */
    public Optional<String> doubt(Setting<?> setting) {
        return doubts.getOrDefault(setting, Optional.empty());
    }

    /** Returns whether a setting was given a value other than its declared default. */
    public boolean changes(Setting<?> setting) {
        return has(setting) && !find(setting).equals(setting.defaultFor(this));
    }

    /**
     * Returns this card if each setting that was given applies to its process and model. This is a separate step so
     * that settings can be given in any order.
     *
     * @throws SettingException for the first that does not
     */
    public Card checked() {
        for (Setting<?> setting : Settings.all()) {
            for (Scope scope : setting.scopes()) {
                if (has(setting) && !scope.includes(this)) {
                    throw new SettingException(setting.key(), "applies only to " + scope.description());
                }
            }
        }
        return this;
    }

    /**
     * Returns every setting that applies, as a YAML card that gives the same events. The names of output files are left
     * out.
     *
     * @throws SettingException if the card fails {@link #checked()}
     */
    public String toYaml() {
        return CardText.of(checked());
    }

    @Override
    public String toString() {
        return CardText.of(this);
    }

    private static <V> Map<Setting<?>, V> plus(Map<Setting<?>, V> values, Setting<?> setting, V value) {
        Map<Setting<?>, V> copy = new HashMap<>(values);
        copy.put(setting, value);
        return copy;
    }
}
