package org.laddermc.gen.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One key of the card, with its type, range, default and help. The standard ones are declared in {@link Settings}. */
public final class Setting<T> {
    private static final int LONGEST_QUOTE = 60;

    private final String key;
    private final Kind<T> kind;
    private final Function<CardValues, Optional<T>> standard;
    private final String help;
    private final List<Scope> scopes;

    Setting(String key, Kind<T> kind, Function<CardValues, Optional<T>> standard, String help, Scope... scopes) {
        this.key = key;
        this.kind = kind;
        this.standard = standard;
        this.help = help;
        this.scopes = List.of(scopes);
    }

    /** Returns a setting that a process declares for itself. */
    public static <T> Setting<T> ofProcess(String key, Kind<T> kind, T standard, String help) {
        return new Setting<>(key, kind, card -> Optional.of(standard), help, Scope.DECLARED);
    }

    /** Returns its dotted, lower-case name. */
    public String key() {
        return key;
    }

    /** Returns what it means, in a sentence or two. */
    public String help() {
        return help;
    }

    /** Returns the values that it takes, in words. */
    public String allowed() {
        return kind.allowed();
    }

    /** Returns the conditions that a card must all meet for it to apply. */
    public List<Scope> scopes() {
        return scopes;
    }

    /** Returns whether it has a meaning for a card's process and model. */
    public boolean appliesTo(CardValues card) {
        return scopes.stream().allMatch(scope -> scope.includes(card, this));
    }

    /** Returns its default where the process has none of its own; an optional setting has none. */
    Optional<T> standard(CardValues card) {
        return standard.apply(card);
    }

    /** Returns its value in a card as YAML, if it applies and has one. */
    public Optional<String> textIn(CardValues card) {
        return appliesTo(card) ? card.find(this).map(kind.writer()) : Optional.empty();
    }

    /** Returns an exception that blames this setting. */
    public BadSetting error(String cause) {
        return new BadSetting(key, cause);
    }

    /** Converts what a user gave for {@code name}: this setting's key, or that of one entry of its value in a card. */
    T read(String name, Object value, CardValues card) {
        try {
            if (name.equals(key)) {
                return kind.reader().apply(value);
            }
            List<Object> entries = new ArrayList<>((List<?>) card.get(this));
            entries.set(partKeys().indexOf(name), value);
            return kind.reader().apply(entries);
        } catch (BadValue e) {
            throw new BadSetting(name, "expected " + allowed() + ", but found " + quote(value) + Commas.hint(value));
        }
    }

    /** As {@link #read}, but returns the value, or the one entry, as a resolved card has it. */
    String tidy(String name, Object value, CardValues card) {
        T read = read(name, value, card);
        return name.equals(key)
                ? kind.writer().apply(read)
                : CardText.number((Double) ((List<?>) read).get(partKeys().indexOf(name)));
    }

    /** Returns a warning if what a user gave, which was read as {@code read}, may have been meant otherwise. */
    Optional<String> doubt(Object value, Object read) {
        boolean energies = this == Settings.ENERGIES;
        return energies || read instanceof Range
                ? Commas.doubt(value, kind.writer().apply(kind.reader().apply(value)), energies)
                        .map(text -> key + ": " + text)
                : Optional.empty();
    }

    /** Returns the part of its key before the dot, or nothing if it has none. */
    String section() {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    List<String> partKeys() {
        return kind.parts().stream().map(part -> key + "." + part).toList();
    }

    static String quote(Object value) {
        String text = value.toString().replaceAll("\\R|\\p{Cc}", " ");
        if (text.isBlank()) {
            return "nothing";
        }
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    @Override
    public String toString() {
        return key;
    }
}
