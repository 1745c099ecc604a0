package org.laddermc.analysis.card;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.analysis.card.Term.Scalar;
import org.laddermc.histo.Item;
import org.laddermc.histo.conventions.CardNotes;

/**
 * The title and labels that follow from a histogram's expressions.
 *
 * @param texts the expression of each variable
 */
record Labels(List<String> texts, List<Scalar> variables) {
    Map<String, String> ofHistogram(boolean normalised) {
        if (variables.size() == 2) {
            Map<String, String> notes =
                    notes(texts.get(1) + " against " + texts.get(0), label(texts.get(1), variables.get(1)));
            notes.put(
                    CardNotes.Z_LABEL,
                    normalised ? "$(1/\\sigma) d^2\\sigma$ per unit area" : "$d^2\\sigma$ [pb per unit area]");
            return notes;
        }
        Scalar x = variables.get(0);
        String slope = "d\\sigma/d " + (x.symbol().isEmpty() ? "X" : x.symbol()) + "$";
        String per = !x.unit().isEmpty() ? "/" + x.unit() : x.symbol().isEmpty() ? " per unit" : "";
        return notes(
                texts.get(0),
                normalised
                        ? "$(1/\\sigma) " + slope + (x.unit().isEmpty() ? "" : " [1" + per + "]")
                        : "$" + slope + " [pb" + per + "]");
    }

    Map<String, String> ofProfile(String text, Scalar mean) {
        return notes("mean " + text + " against " + texts.get(0), "mean " + label(text, mean));
    }

    private Map<String, String> notes(String title, String yLabel) {
        return new HashMap<>(
                Map.of(Item.TITLE, title, Item.X_LABEL, label(texts.get(0), variables.get(0)), Item.Y_LABEL, yLabel));
    }

    private static String label(String text, Scalar term) {
        return (term.symbol().isEmpty() ? text : "$" + term.symbol() + "$")
                + (term.unit().isEmpty() ? "" : " [" + term.unit() + "]");
    }
}
