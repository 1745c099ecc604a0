package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.Limits;
import org.laddermc.event.weights.UniqueNames;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.io.LineReader;
import org.laddermc.io.Numbers;

/** Holds every event of a file to the weights of the first, and puts the nominal one in front. */
final class WeightLayout {
    private final LineReader lines;
    private String declared = "";
    private List<String> declaredNames = List.of();
    private @Nullable List<String> fixed;
    private int pdfId;
    private int nominal;
    private int weightCount;
    private boolean guessed;

    WeightLayout(LineReader lines) {
        this.lines = lines;
    }

    /** Takes the names of a run's {@code W} line. */
    void declare(String names) {
        declared = names;
        declaredNames = split(names, "\\s+");
    }

    /** Returns where the file has the weight that we have at this position. */
    int position(int index) {
        return index == 0 ? nominal : index <= nominal ? index - 1 : index;
    }

    /** Returns whether the first weight is taken for the nominal one although its name says otherwise. */
    boolean guessedNominal() {
        return guessed;
    }

    /** Returns the LHAPDF id that the first event gave, or 0. */
    int pdfId() {
        return pdfId;
    }

    /**
     * Returns the event's weights, the nominal one first. An event without any has the weight 1.
     *
     * @param inOrder whether the file is known to have the nominal weight first, whatever the others are called
     */
    double[] arrange(Draft draft, boolean inOrder) {
        double[] weights = draft.weights.length == 0 ? new double[] {1} : draft.weights;
        if (draft.weightNames == null && declaredNames.size() > weights.length) {
            declaredNames = split(declared, "\\s*\n\\s*"); // The names hold spaces.
        }
        List<String> names = draft.weightNames == null ? declaredNames : draft.weightNames;
        if (fixed == null) {
            if (names.size() > weights.length) {
                throw draft.error("the event has " + draft.weights.length + " weights for " + names.size() + " names");
            }
            fix(names, weights.length, inOrder);
            pdfId = draft.pdfId;
        } else if (!names.isEmpty() && !names.equals(fixed)) {
            throw draft.error("the weights' names differ from the first event's; give such files separately");
        } else if (weights.length != weightCount) {
            throw draft.error("the event has " + draft.weights.length + " weights but the first has " + weightCount);
        }
        double first = weights[nominal];
        if (!Double.isFinite(first)) {
            throw draft.error("the nominal weight is " + Numbers.rounded(first, 1));
        }
        System.arraycopy(weights, 0, weights, 1, nominal);
        weights[0] = first;
        return weights;
    }

    /** Returns the names in our order; {@code spelt} has them exactly, a line each, if the file is ours. */
    List<String> names(String spelt, boolean inOrder) {
        List<String> words = fixed == null ? fix(declaredNames, Math.max(declaredNames.size(), 1), inOrder) : fixed;
        List<String> exact = spelt.isEmpty() ? words : List.of(spelt.split("\n", words.size() + 1));
        List<String> names = new ArrayList<>(exact.size() == words.size() ? exact : words);
        while (names.size() < weightCount) {
            names.add(names.isEmpty() ? RunInfo.NOMINAL : String.valueOf(names.size()));
        }
        String first = names.remove(nominal);
        names.add(0, first.isEmpty() ? RunInfo.NOMINAL : first);
        return UniqueNames.of(names);
    }

    private List<String> fix(List<String> names, int count, boolean inOrder) {
        fixed = names;
        weightCount = count;
        int found = !inOrder && names.size() > 1 ? WeightNames.nominal(names) : 0;
        guessed = found < 0;
        nominal = Math.max(found, 0);
        return names;
    }

    private List<String> split(String text, String separator) {
        String[] words = text.split(separator, Limits.WEIGHTS + 2);
        if (words.length > Limits.WEIGHTS + 1) {
            throw lines.error(Limits.exceeded("weights", Limits.WEIGHTS));
        }
        return text.isEmpty() ? List.of() : List.of(words);
    }
}
