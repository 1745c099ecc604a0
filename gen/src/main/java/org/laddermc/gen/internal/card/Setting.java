package org.laddermc.gen.internal.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.laddermc.gen.Card;
import org.laddermc.gen.SettingException;

/** One key of the card, with its type, range, default and help. All of them are declared in {@link Settings}. */
public final class Setting<T> {
    private static final int LONGEST_QUOTE = 60;

    private final String key;
    private final Kind<T> kind;
    private final Function<Card, Optional<T>> standard;
    private final String help;
    private final List<Scope> scopes;

    Setting(String key, Kind<T> kind, Function<Card, Optional<T>> standard, String help, Scope... scopes) {
        this.key = key;
        this.kind = kind;
        this.standard = standard;
        this.help = help;
        this.scopes = List.of(scopes);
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
    public boolean appliesTo(Card card) {
        return scopes.stream().allMatch(scope -> scope.includes(card));
    }

    /** Returns its declared default, which may depend on the process; an optional setting has none. */
    public Optional<T> defaultFor(Card card) {
        return standard.apply(card);
    }

    /** Returns its value in a card as YAML, if it applies and has one. */
    public Optional<String> textIn(Card card) {
        return appliesTo(card) ? card.find(this).map(kind.writer()) : Optional.empty();
    }

    /** Returns an exception that blames this setting. */
    public SettingException error(String cause) {
        return new SettingException(key, cause);
    }

    /** Converts what a user gave for {@code name}: this setting's key, or that of one entry of its value in a card. */
    public T read(String name, Object value, Card card) {
        try {
            if (name.equals(key)) {
                return kind.reader().apply(value);
            }
            List<Object> entries = new ArrayList<>((List<?>) card.get(this));
            entries.set(partKeys().indexOf(name), value);
            return kind.reader().apply(entries);
        } catch (BadValue e) {
            throw new SettingException(
                    name, "expected " + allowed() + ", but found " + quote(value) + Commas.hint(value));
        }
    }

    /** Returns a warning if what a user gave, which was read as {@code read}, may have been meant otherwise. */
    public Optional<String> doubt(Object value, Object read) {
        boolean energies = this == Settings.ENERGIES;
        return energies || read instanceof Range
                ? Commas.doubt(value, kind.writer().apply(kind.reader().apply(value)), energies)
                        .map(text -> key + ": " + text)
                : Optional.empty();
    }

    List<String> partKeys() {
        return kind.parts().stream().map(part -> key + "." + part).toList();
    }

    private static String quote(Object value) {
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
