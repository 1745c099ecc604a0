package org.laddermc.histo.internal;

import java.util.List;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;

/** Changed copies of histogram sets. */
public final class Sets {
    private Sets() {}

    /** Returns a set with the same weights, totals and notes, but these items. */
    public static HistogramSet withItems(HistogramSet set, List<Item> items) {
        HistogramSet.Builder copy = HistogramSet.builder(set.weightNames());
        set.totals().ifPresent(copy::totals);
        set.annotations().forEach(copy::annotate);
        items.forEach(copy::add);
        return copy.build();
    }
}
