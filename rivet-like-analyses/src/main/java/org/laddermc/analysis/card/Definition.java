package org.laddermc.analysis.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.card.Term.Scalar;

/**
 * One histogram of a card. It is immutable, so threads share it.
 *
 * @param variables one, or two
 * @param binnings one for each variable
 * @param mean what a profile averages
 * @param where the condition for a fill
 * @param turns how many fills an event may give
 * @param annotations its labels, and what it shows
 */
public record Definition(
        String name,
        List<Scalar> variables,
        List<Binning> binnings,
        @Nullable Scalar mean,
        Scalar where,
        Scalar turns,
        boolean normalised,
        Map<String, String> annotations) {
    /** The card's key. */
    public static final String KEY = "histograms";

    /**
     * Reads the value of the card's key: by name, maps of texts, lists and maps.
     *
     * @throws BadDefinition for the first mistake
     */
    public static List<Definition> all(Map<String, ?> histograms) {
        List<Definition> all = new ArrayList<>();
        histograms.forEach((name, value) ->
                all.add(new DefinitionReader(name, new Field(KEY + "." + name, value)).read()));
        return List.copyOf(all);
    }
}
