package org.laddermc.gen.card;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The values of a card, by {@link Setting}. Immutable. */
public final class CardValues {
    private final Catalogue catalogue;
    private final Map<Setting<?>, Given> given;
    private final Map<Setting<?>, Object> chosen;

    /** A value, with a warning if it was written in a form that may have been meant otherwise. */
    private record Given(Object value, Optional<String> doubt) {}

    /** Creates a card that has no value yet. */
    public CardValues(Catalogue catalogue) {
        this(catalogue, Map.of(), Map.of());
    }

    private CardValues(Catalogue catalogue, Map<Setting<?>, Given> given, Map<Setting<?>, Object> chosen) {
        this.catalogue = catalogue;
        this.given = given;
        this.chosen = chosen;
    }

    /** Returns the processes and settings that it can have. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** Returns a copy with what a user gave for a dotted key, or for a whole section as a map. */
    public CardValues with(String key, Object value) {
        String name = key.strip().toLowerCase(Locale.ROOT);
        if (value instanceof Map<?, ?> section && catalogue.keys().isSection(name)) {
            CardValues card = this;
            for (Map.Entry<?, ?> entry : section.entrySet()) {
                card = card.with(name + "." + entry.getKey(), entry.getValue());
            }
            return card;
        }
        Setting<?> setting = catalogue.keys().setting(name);
        Object read = setting.read(name, value, this);
        return new CardValues(catalogue, plus(given, setting, new Given(read, setting.doubt(value, read))), chosen);
    }

    /** Returns a copy in which a setting has another default. A value that was given still takes precedence. */
    public <T> CardValues withDefault(Setting<T> setting, T value) {
        return new CardValues(catalogue, given, plus(chosen, setting, value));
    }

    /** Returns the value of a setting. An optional one must have a value: see {@link #find}. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> new IllegalStateException(setting.key() + " has no value"));
    }

    /** Returns the value of a setting, or nothing for an optional one that was not given. */
    @SuppressWarnings("unchecked") // Each value is stored under the setting that read it.
    public <T> Optional<T> find(Setting<T> setting) {
        Given own = given.get(setting);
        T value = (T) (own != null ? own.value : chosen.get(setting));
        return value != null ? Optional.of(value) : declaredDefault(setting);
    }

    /** Returns whether a setting was given, as opposed to left at its default. */
    public boolean has(Setting<?> setting) {
        return given.containsKey(setting);
    }

    /** Returns whether a setting was given a value other than its declared default. */
    public boolean changes(Setting<?> setting) {
        return has(setting) && !find(setting).equals(declaredDefault(setting));
    }

    /** Returns whether it asks for the paper's model, and not the full one. */
    public boolean isPaper() {
        return get(Settings.MODEL).equals("paper");
    }

    /** Returns a warning for each value that may have been meant otherwise. */
    public List<String> doubts() {
        return catalogue.settings().stream()
                .map(given::get)
                .filter(Objects::nonNull)
                .flatMap(one -> one.doubt.stream())
                .toList();
    }

    /** Returns the declaration of its process. It throws unless that exists, and every given setting applies to it. */
    public Declaration check() {
        Declaration process = declaration()
                .orElseThrow(() -> Settings.PROCESS.error(
                        "'" + get(Settings.PROCESS) + "' is not one of " + String.join(", ", catalogue.names())));
        for (Setting<?> setting : catalogue.settings()) {
            for (Scope scope : setting.scopes()) {
                if (has(setting) && !scope.includes(this, setting)) {
                    throw setting.error("applies only to " + catalogue.describe(setting, scope));
                }
            }
        }
        return process;
    }

    Optional<Declaration> declaration() {
        return has(Settings.PROCESS) ? catalogue.process(get(Settings.PROCESS)) : Optional.empty();
    }

    @SuppressWarnings("unchecked") // A Default has the type of its setting.
    private <T> Optional<T> declaredDefault(Setting<T> setting) {
        for (Declaration.Default<?> own :
                declaration().map(Declaration::defaults).orElse(List.of())) {
            if (own.setting().equals(setting)) {
                return Optional.of((T) own.value().apply(this));
            }
        }
        return setting.standard(this);
    }

    private static <V> Map<Setting<?>, V> plus(Map<Setting<?>, V> values, Setting<?> setting, V value) {
        Map<Setting<?>, V> copy = new HashMap<>(values);
        copy.put(setting, value);
        return copy;
    }
}
