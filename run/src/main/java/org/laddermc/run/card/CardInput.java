package org.laddermc.run.card;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.laddermc.analysis.card.Definition;
import org.laddermc.gen.Card;
import org.laddermc.gen.SettingException;
import org.laddermc.gen.card.BadSetting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Processes;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** A card that is being put together from a file and options. It knows where each setting came from, for messages. */
public final class CardInput {
    /** The greatest size of a card. */
    public static final int MAX_BYTES = 256 << 10;

    private final String file;
    private final Map<String, String> origins = new HashMap<>();
    private final HistogramInput histograms = new HistogramInput();
    private Card card = Card.of("none");

    private CardInput(String file) {
        this.file = file;
    }

    /** Reads a YAML card, in any of the encodings that {@link InputFile} knows. */
    public static CardInput read(Path path) {
        try (InputFile file = InputFile.open(path)) {
            return parse(file.readText(MAX_BYTES), file.name());
        }
    }

    /** Reads the text of a YAML card; {@code file} is what messages call it. */
    public static CardInput parse(String yaml, String file) {
        CardInput input = new CardInput(file);
        IntFunction<String> place = line -> file + ":" + line;
        Object document = new CardYaml(place).read(yaml);
        if (document instanceof Map<?, ?> settings) {
            input.putAll("", settings, place, new HashSet<>());
        } else if (!document.equals("")) {
            throw new InputException(file + ": not a card: expected lines such as 'process: z', but found "
                    + Failures.quote(document.toString()));
        }
        return input;
    }

    /** Applies {@code --set key=value}. A value in brackets, braces or quotes is YAML. */
    public void set(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new InputException("--set: expected KEY=VALUE, but found " + Failures.quote(assignment));
        }
        String key = assignment.substring(0, equals).strip();
        String text = assignment.substring(equals + 1).strip();
        boolean yaml = !text.isEmpty() && "[{'\"".indexOf(text.charAt(0)) >= 0;
        put(key, yaml ? new CardYaml(line -> "--set " + key).read(text) : text, 1, line -> "--set", new HashSet<>());
    }

    /** Applies an option that stands for a setting, such as {@code --events}. */
    public void override(String option, String key, Object value) {
        put(key, value, 1, line -> option, new HashSet<>());
    }

    /** Returns the card, once it has a process and no setting that does not apply. */
    public Card card() {
        return use(Function.identity());
    }

    /** Returns the histograms that it defines. It needs no process for this. */
    public List<Definition> histograms() {
        return histograms.checked();
    }

    /** Returns the analyses that it names. It needs no process for this. */
    public List<String> analyses() {
        return card.get(Settings.ANALYSES);
    }

    /** Runs work on the card, and adds to any complaint about a setting the place where it was given. */
    public <T> T use(Function<Card, T> work) {
        if (!origins.containsKey(Settings.PROCESS.key())) {
            throw new InputException(file + ": the card has no process; add a line such as 'process: z'");
        }
        try {
            boolean none = histograms().isEmpty();
            return work.apply((none ? card : card.with(Definition.KEY, histograms.values())).checked());
        } catch (BadSetting e) {
            throw located(e, origins.getOrDefault(e.key(), file));
        }
    }

    private void putAll(String prefix, Map<?, ?> settings, IntFunction<String> place, Set<String> seen) {
        settings.forEach((name, value) -> {
            CardYaml.Key key = (CardYaml.Key) name;
            put(prefix + key.name(), value, key.line(), place, seen);
        });
    }

    private void put(String written, Object value, int line, IntFunction<String> place, Set<String> seen) {
        if (HistogramInput.takes(written)) {
            histograms.put(written, value, line, place, seen);
            return;
        }
        String key = written.toLowerCase(Locale.ROOT);
        if (Processes.CATALOGUE.keys().isSection(key) && value instanceof Map<?, ?> section) {
            putAll(key + ".", section, place, seen);
            return;
        }
        if (Processes.CATALOGUE.keys().isSection(key) && value.equals("")) {
            return;
        }
        try {
            if (!seen.add(key)) {
                throw new SettingException(key, "is given twice; see also " + origins.get(key));
            }
            card = card.with(key, value);
            origins.put(key, place.apply(line));
        } catch (SettingException e) {
            throw located(e, place.apply(line));
        }
    }

    private static InputException located(BadSetting failure, String origin) {
        String message = String.valueOf(failure.getMessage());
        if (origin.equals("--set")) {
            return new InputException("--set " + message, failure);
        }
        boolean option = origin.startsWith("--");
        return new InputException(
                origin + (option ? message.substring(failure.key().length()) : ": " + message), failure);
    }
}
