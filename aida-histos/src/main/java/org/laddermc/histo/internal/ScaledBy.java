package org.laddermc.histo.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laddermc.histo.Binned;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.Totals;

/**
 * YODA's annotation of a result over its raw sums, by which {@code yodamerge} undoes the normalisation. Each weight
 * stream has its own, so an item holds them all, parted by spaces.
 */
public final class ScaledBy {
    /** The annotation's key. */
    public static final String KEY = "ScaledBy";

    private ScaledBy() {}

    /** Returns each stream's factor as the item states it, or none. */
    public static double[] of(Item item) {
        try {
            double[] stated = Arrays.stream(item.annotation(KEY).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return IntStream.range(0, item.content().streams())
                    .mapToDouble(stream -> stated[stream < stated.length ? stream : 0])
                    .toArray();
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }

    /** Returns each stream's factor as the item's recipe gives it, or none if it is no scaled histogram of this set. */
    public static double[] byRecipe(Item item, HistogramSet set) {
        if (!(item.content() instanceof Binned)
                || item.content() instanceof Profile1D
                || set.totals().isEmpty()) {
            return new double[0];
        }
        Totals totals = set.totals().get();
        Function<String, Binned> raw = path -> set.find(Item.RAW + path)
                .map(Item::content)
                .filter(sums -> sums instanceof Binned
                        && sums.streams() == item.content().streams())
                .map(Binned.class::cast)
                .orElseThrow(IllegalArgumentException::new);
        try {
            Instruction recipe = Instruction.parse(item.annotation(Item.RECIPE));
            return IntStream.range(0, item.content().streams())
                    .mapToDouble(stream -> recipe.scale(raw, totals, stream).orElse(0))
                    .toArray();
        } catch (IllegalArgumentException e) {
            return new double[0];
        }
    }

    /** Returns the item with these factors in place of any that it had. */
    public static Item with(Item item, double... factors) {
        Map<String, String> notes = new HashMap<>(item.annotations());
        notes.put(KEY, Arrays.stream(factors).mapToObj(Double::toString).collect(Collectors.joining(" ")));
        notes.remove(KEY, "");
        return new Item(item.path(), item.content(), notes);
    }
}
