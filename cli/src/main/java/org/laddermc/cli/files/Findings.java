package org.laddermc.cli.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.run.engine.Summary;

/** What {@code inspect} learnt of a file: lines for the screen, entries for the summary, and the verdict. */
public final class Findings {
    /** The keys of a run's summary. Those that a file does not tell stay null. */
    private static final List<String> RUN_KEYS = List.of(
            "events",
            "cross_section_pb",
            "cross_section_error_pb",
            "uncertainties",
            "order",
            "negative_weight_share",
            "effective_events",
            "bound_violations",
            "trials",
            "variations_pb",
            "variation_errors_pb",
            "events_per_second",
            "interrupted",
            "outputs",
            "card");

    private static final int LISTED = 12;
    private static final int WIDEST = 200;

    private final StringBuilder text = new StringBuilder();
    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private @Nullable InputException damage;

    /** Starts the findings on a file of this format. */
    public Findings(String format) {
        line("format", format);
        put("format", format);
        RUN_KEYS.forEach(key -> put(key, null));
    }

    /** Adds lines that are already laid out. */
    public void lines(String lines) {
        text.append(lines);
    }

    /** Adds an entry for the summary. */
    public void put(String key, @Nullable Object value) {
        entries.put(key, value);
    }

    /** Notes something that a user should know, but that leaves the file sound. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Notes something that makes the file unsound. */
    public void fail(String problem) {
        problems.add(problem);
    }

    /** Notes why the file could not be read to its end. */
    public void stop(InputException cause) {
        damage = cause;
    }

    /** Returns why the file could not be read to its end, if so. */
    public @Nullable InputException damage() {
        return damage;
    }

    /** Returns whether the file is whole and passed every check. */
    public boolean sound() {
        return problems.isEmpty() && damage == null;
    }

    /** Returns the lines for the screen. */
    public String text() {
        StringBuilder all = new StringBuilder(text);
        warnings.forEach(warning -> all.append(row("warning", warning)));
        problems.forEach(problem -> all.append(row("problem", problem)));
        return all.append(row("verdict", damage != null ? "damaged" : sound() ? "sound" : "unsound"))
                .toString();
    }

    /** Returns the entries of the summary. */
    public Map<String, ?> summary() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(entries);
        all.put("sound", sound());
        all.put("warnings", warnings);
        all.put("problems", problems);
        all.put("damage", damage == null ? null : damage.getMessage());
        all.put("version", Summary.version());
        return all;
    }

    void line(String label, String value) {
        text.append(row(label, value));
    }

    /** Shows the first few of a list, one to a line. */
    void list(String label, List<String> values) {
        int shown = values.size() > LISTED + 1 ? LISTED : values.size();
        for (int i = 0; i < shown; i++) {
            line(i == 0 ? label : "", values.get(i));
        }
        if (shown < values.size()) {
            line("", "and " + (values.size() - shown) + " more");
        }
    }

    void crossSection(double value, double error, String remark) {
        line("sigma", Numbers.rounded(value, 6) + " +- " + Numbers.rounded(error, 3) + " pb" + remark);
        put("cross_section_pb", value);
        put("cross_section_error_pb", error);
    }

    void size(long events, double effective) {
        line("events", events + ", effective size " + Numbers.rounded(effective, effective < 100 ? 3 : 6));
        put("events", events);
        put("effective_events", effective);
    }

    void negative(long events, double share) {
        line("negative", events + " of the events, " + Numbers.rounded(100 * share, 3) + "% of the sum of |w|");
        put("negative_events", events);
        put("negative_weight_share", share);
    }

    /** Shows the weights' names, each variation with its cross section. */
    void weights(List<String> names, double[] crossSections) {
        weights(names, crossSections, Map.of());
    }

    /** As above; {@code incomplete} gives the number of events in which a variation is no finite number. */
    void weights(List<String> names, double[] crossSections, Map<String, Long> incomplete) {
        Map<String, Double> variations = new LinkedHashMap<>();
        List<String> shown = new ArrayList<>(List.of(names.get(0)));
        for (int i = 1; i < names.size(); i++) {
            String name = names.get(i);
            if (WeightNames.isBookkeeping(name)) {
                shown.add(name + ": no variation");
                continue;
            }
            variations.put(name, crossSections[i]);
            String mark =
                    incomplete.containsKey(name) ? ", not finite in " + incomplete.get(name) + " of the events" : "";
            shown.add(name + ": " + Numbers.rounded(crossSections[i], 6) + " pb" + mark);
        }
        list("weights", shown);
        put("weight_names", names);
        put("variations_pb", variations);
        put("incomplete_variations", incomplete);
    }

    /** A file's text must not steer the terminal. */
    private static String row(String label, String value) {
        String plain = value.length() > WIDEST ? value.substring(0, WIDEST) + "..." : value;
        return String.format(Locale.ROOT, "%-12s %s\n", label, plain.replaceAll("\\p{Cc}", " "));
    }
}
