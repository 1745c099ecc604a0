package org.laddermc.run.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.Json;

/** What a command found: lines for the screen, and entries for {@code --summary}. */
public final class Summary {
    private static final int LABEL_WIDTH = 18;

    private final Map<String, Object> origin = new LinkedHashMap<>(Map.of("version", version()));
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** Starts empty. */
    public Summary() {}

    /** Starts with a line that says what the card is for. */
    public Summary(Card card) {
        origin.put("card", card.toYaml());
        line(
                "process",
                shown(card, Settings.PROCESS) + " with beams " + shown(card, Settings.BEAMS) + " at "
                        + shown(card, Settings.ENERGIES) + " GeV");
        line("pdf", String.join(" and ", card.get(Settings.PDF)));
    }

    /** Returns the program's version. */
    public static String version() {
        return Objects.requireNonNullElse(Summary.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Adds a line for the screen. */
    public void line(String label, String value) {
        text.append(label)
                .append(" ".repeat(Math.max(2, LABEL_WIDTH - label.length())))
                .append(value)
                .append('\n');
    }

    /** Adds texts, by their labels, to both the screen and the JSON. */
    public void remarks(Map<String, String> remarks) {
        remarks.forEach(this::line);
        remarks.forEach(this::put);
    }

    /** Adds an entry for the file. */
    public void put(String key, Object value) {
        entries.put(key, value);
    }

    /** Returns the lines for the screen. */
    public String text() {
        return text.toString();
    }

    /** Returns the entries as JSON, with the program's version and any resolved card. */
    public String json() {
        Map<String, Object> all = new LinkedHashMap<>(entries);
        all.putAll(origin);
        return Json.text(all);
    }

    private static String shown(Card card, Setting<?> setting) {
        return setting.textIn(card.values()).orElse("");
    }
}
