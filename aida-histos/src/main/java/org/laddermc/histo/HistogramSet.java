package org.laddermc.histo;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a histogram file holds: items under their paths, the names of their weight streams, and the run's totals. */
public final class HistogramSet {
    /** The name of the nominal weight stream in a file that does not name it. */
    public static final String NOMINAL = "Default";
    /** The key of the programs that made the events, such as {@code LadderMC 0.2.0}. */
    public static final String GENERATOR = "Generator";
    /** The key of the resolved card. */
    public static final String CARD = "Card";
    /**
     * The key of the lines that say what was simulated. Runs are merged as one sample only if they agree on all, and
     * are added only if they agree on the line that starts with {@code beams:}.
     */
    public static final String SETUP = "Setup";
    /** The key of words, one for each run, that tell its events from others'. Runs that share one are not merged. */
    public static final String ORIGINS = "Origins";
    /**
     * The key of the rule and weight streams of a PDF set's members: {@code hessian CL=90 first=7 count=52}. A
     * semicolon and a space part those of two sets.
     */
    public static final String PDF_MEMBERS = "PdfMembers";
    /** The key of cautions, one on each line, that should be shown with the histograms. */
    public static final String WARNING = "Warning";

    private final List<String> weightNames;
    private final Map<String, Item> items;
    private final @Nullable Totals totals;
    private final Map<String, String> annotations;

    private HistogramSet(Builder builder) {
        weightNames = builder.weightNames;
        items = new LinkedHashMap<>(builder.items);
        totals = builder.totals;
        annotations = Collections.unmodifiableMap(new TreeMap<>(builder.annotations));
    }

    /** Starts a set whose weight streams have these names, the nominal one first. */
    public static Builder builder(List<String> weightNames) {
        return new Builder(weightNames);
    }

    /** Returns the names of the weight streams. An item has them all, or only the nominal one. */
    public List<String> weightNames() {
        return weightNames;
    }

    /** Returns the results and the raw sums, in the order in which they were added. */
    public List<Item> items() {
        return List.copyOf(items.values());
    }

    /** Returns the items that are not raw sums. */
    public List<Item> results() {
        return items.values().stream().filter(item -> !item.isRaw()).toList();
    }

    /** Returns the item with this path. */
    public Optional<Item> find(String path) {
        return Optional.ofNullable(items.get(path));
    }

    /** Returns the run's totals; a file of published data has none. */
    public Optional<Totals> totals() {
        return Optional.ofNullable(totals);
    }

    /** Returns the notes on the whole set, sorted by key. */
    public Map<String, String> annotations() {
        return annotations;
    }

    /** Returns a note on the whole set, or the empty string. */
    public String annotation(String key) {
        return annotations.getOrDefault(key, "");
    }

    /** Gathers a set. A result needs the totals and its raw sums to have been given before it. */
    public static final class Builder {
        private final List<String> weightNames;
        private final Map<String, Item> items = new LinkedHashMap<>();
        private final Map<String, String> annotations = new TreeMap<>();
        private @Nullable Totals totals;

        private Builder(List<String> names) {
            if (names.isEmpty()) {
                throw new IllegalArgumentException("there must be at least one weight stream");
            }
            // Files tell the streams apart by name, on one line.
            Set<String> distinct = new LinkedHashSet<>();
            for (String given : names) {
                String name = given.replaceAll("[\\p{Cc}\\s]+", " ").strip();
                String free = name.isEmpty() && distinct.isEmpty() ? NOMINAL : name;
                for (int copy = distinct.size(); free.isEmpty() || !distinct.add(free); copy++) {
                    free = name + "#" + copy;
                }
            }
            weightNames = List.copyOf(distinct);
        }

        /** Sets the run's totals. */
        public Builder totals(Totals runTotals) {
            totals = runTotals;
            return this;
        }

        /** Adds a note on the whole set; an empty one is left out. */
        public Builder annotate(String key, String value) {
            if (!value.isEmpty()) {
                annotations.put(key, value);
            }
            return this;
        }

        /** Adds an item as it is. */
        public Builder add(Item item) {
            int streams = item.content().streams();
            if (streams != 1 && streams != weightNames.size()) {
                throw new IllegalArgumentException(
                        item.path() + " has " + streams + " weight streams, not " + weightNames.size());
            }
            if (items.putIfAbsent(item.path(), item) != null) {
                throw new IllegalArgumentException("two histograms have the path " + item.path());
            }
            return this;
        }

        /** Adds raw sums, which are kept under {@code /RAW} + path and must not be filled again. */
        public Builder raw(String path, Binned sums) {
            return add(new Item(Item.RAW + path, sums, Map.of()));
        }

        /** Adds the result that a recipe makes of the raw sums, with its titles. */
        public Builder result(String path, Recipe recipe, Map<String, String> titles) {
            if (totals == null) {
                throw new IllegalStateException("the totals must be given before a result");
            }
            Map<String, String> notes = new TreeMap<>(titles);
            notes.put(Item.RECIPE, recipe.toString());
            return add(new Item(path, recipe.apply(this::sums, totals), notes));
        }

        private Binned sums(String path) {
            Item item = items.get(Item.RAW + path);
            if (item != null && item.content() instanceof Binned sums) {
                return sums;
            }
            throw new IllegalArgumentException("there are no raw sums " + Item.RAW + path);
        }

        /** Returns the set. */
        public HistogramSet build() {
            return new HistogramSet(this);
        }
    }
}
