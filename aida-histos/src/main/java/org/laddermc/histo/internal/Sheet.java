package org.laddermc.histo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laddermc.histo.Content;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.conventions.StatedCrossSections;

/**
 * One weight stream of one object, as files hold them. Rivet's conventions apply: a variation's path ends in
 * {@code [name]}, and the run's totals are objects too. {@link SheetStack} is the way back.
 */
public record Sheet(String path, Content content, int stream, Map<String, String> annotations) {
    public static final String RUN = "/_RUN";
    static final String CROSS_SECTION = "/_XSEC";
    static final String EVENTS = "/_EVTCOUNT";
    static final String NEGATIVE_EVENTS = "/_NEGCOUNT";
    /** The annotation of {@link #RUN} that names the weight streams, one on each line. */
    static final String WEIGHTS = "Weights";

    /** Returns all that a file of the set holds: its notes, results, totals and raw sums. */
    public static List<Sheet> of(HistogramSet set) {
        List<Item> items = new ArrayList<>();
        Map<String, String> notes = new TreeMap<>(set.annotations());
        notes.remove(StatedCrossSections.KEY);
        if (!set.weightNames().equals(List.of(HistogramSet.NOMINAL))) {
            notes.put(WEIGHTS, String.join("\n", set.weightNames()));
        }
        if (!notes.isEmpty() || set.items().isEmpty()) {
            items.add(new Item(RUN, PointSet.of(1, List.of()), notes));
        }
        items.addAll(set.results());
        List<Item> raw = set.items().stream().filter(Item::isRaw).toList();
        items.addAll(raw);
        set.totals().ifPresent(totals -> {
            if (totals.negative() != null) {
                items.add(new Item(NEGATIVE_EVENTS, totals.negative(), Map.of()));
            }
            for (String prefix : raw.isEmpty() ? List.of("") : List.of(Item.RAW, "")) {
                items.add(new Item(prefix + EVENTS, totals.all(), Map.of()));
                items.add(new Item(prefix + CROSS_SECTION, StatedCrossSections.of(set, totals), Map.of()));
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        for (Item item : items) {
            sheets.add(new Sheet(item.path(), item.content(), 0, item.annotations()));
            Map<String, String> title = Map.of(Item.TITLE, item.annotation(Item.TITLE));
            for (int stream = 1; stream < item.content().streams(); stream++) {
                String path = item.path() + "[" + set.weightNames().get(stream) + "]";
                sheets.add(new Sheet(path, item.content(), stream, title));
            }
        }
        return sheets;
    }

    /** Returns the title, or the empty string. */
    public String title() {
        return annotations.getOrDefault(Item.TITLE, "");
    }

    /** Returns the position of the slash between the folder and the name; a weight's name may hold more. */
    public int lastSlash() {
        return path.lastIndexOf('/', stream == 0 ? path.length() : path.indexOf('['));
    }

    /** Returns the points of this stream. */
    public List<Point> points() {
        return content.points(stream);
    }
}
