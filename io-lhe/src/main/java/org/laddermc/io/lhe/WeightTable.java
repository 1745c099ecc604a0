package org.laddermc.io.lhe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.laddermc.event.files.Limits;
import org.laddermc.event.weights.UniqueNames;
import org.laddermc.io.Failures;
import org.laddermc.io.LineReader;
import org.laddermc.io.Numbers;

/**
 * Gathers each event's weights from {@code <wgt>}, {@code <weight>} and {@code <weights>}. The first event fixes their
 * names and order; the others may give them in any order, but must give the same ones.
 */
final class WeightTable {
    private final LineReader lines;
    private final String nominal;
    private final List<String> declared;
    private final Map<String, String> namesById = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private List<String> names;
    private List<String> usualTags = List.of();
    private int usualUnnamed = -1;

    private List<String> tags = new ArrayList<>();
    private double[] tagged = new double[16];
    private double[] unnamed = new double[16];
    private int unnamedCount;
    private int characters;

    WeightTable(LineReader lines, String nominal, WeightLegend legend) {
        this.lines = lines;
        this.nominal = nominal;
        declared = legend.names();
        legend.entries().forEach(entry -> namesById.put(entry.id(), entry.name()));
        List<String> all = new ArrayList<>(List.of(nominal));
        all.addAll(declared);
        names = UniqueNames.of(all);
    }

    /** Returns the names, which no later event can change. */
    List<String> fixNames() {
        if (positions.isEmpty()) {
            names.forEach(name -> positions.put(name, positions.size()));
        }
        return names;
    }

    /** Adds a weight whose tag has these attributes. */
    void addTagged(String attributeText, double value) {
        characters += attributeText.length();
        if (characters > Limits.NOTES) {
            throw lines.error(Limits.exceeded("characters of weight names", Limits.NOTES));
        }
        tagged = room(tagged, tags.size());
        tagged[tags.size()] = value;
        tags.add(attributeText);
    }

    /** Adds one of the numbers in {@code <weights>}. */
    void addUnnamed(double value) {
        unnamed = room(unnamed, unnamedCount);
        unnamed[unnamedCount++] = value;
    }

    /** Returns, as text, a {@code <weights>} tag that {@link #take} will leave out. */
    String surplus() {
        if (countedUnnamed() == unnamedCount) {
            return "";
        }
        return Arrays.stream(unnamed, 0, unnamedCount)
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(" ", "<weights> ", " </weights>\n"));
    }

    /** Returns the weights of the event that ends here. */
    double[] take(double nominalWeight) {
        int extra = countedUnnamed();
        double[] weights = new double[1 + tags.size() + extra];
        weights[0] = nominalWeight;
        System.arraycopy(tagged, 0, weights, 1, tags.size());
        System.arraycopy(unnamed, 0, weights, 1 + tags.size(), extra);
        if (positions.isEmpty()) {
            names = presentNames(extra);
            fixNames();
            usualTags = tags;
            usualUnnamed = extra;
        } else if (extra != usualUnnamed || !tags.equals(usualTags)) {
            weights = inUsualOrder(weights, presentNames(extra));
        }
        reset();
        return weights;
    }

    /** Forgets the weights that have been added. */
    void reset() {
        tags = new ArrayList<>(tags.size());
        unnamedCount = 0;
        characters = 0;
    }

    /** Beside tagged weights, unnamed ones count only if the header has just enough names left for them. */
    private int countedUnnamed() {
        return tags.isEmpty() || tags.size() + unnamedCount == declared.size() ? unnamedCount : 0;
    }

    /** Unnamed weights take the declared names that no tag has used. */
    private List<String> presentNames(int extra) {
        List<String> present = new ArrayList<>(List.of(nominal));
        tags.stream().map(Tag::weightName).forEach(id -> present.add(namesById.getOrDefault(id, id)));
        Set<String> used = new HashSet<>(present.subList(1, present.size()));
        List<String> free =
                declared.stream().filter(name -> !used.contains(name)).toList();
        for (int i = 0; i < extra; i++) {
            present.add(i < free.size() ? free.get(i) : "EXTRA__weights_" + (i + 1));
        }
        return UniqueNames.of(present);
    }

    private double[] inUsualOrder(double[] weights, List<String> present) {
        double[] sorted = new double[names.size()];
        boolean[] given = new boolean[names.size()];
        for (int i = 0; i < weights.length; i++) {
            Integer position = positions.get(present.get(i));
            if (position == null) {
                throw lines.error("the first event has no weight " + Failures.quote(present.get(i)) + ", but this has");
            }
            sorted[position] = weights[i];
            given[position] = true;
        }
        for (int i = 0; i < sorted.length; i++) {
            if (!given[i]) {
                throw lines.error("the event lacks the weight " + Failures.quote(names.get(i)));
            }
        }
        return sorted;
    }

    private double[] room(double[] values, int count) {
        if (count >= Limits.WEIGHTS) {
            throw lines.error(Limits.exceeded("weights", Limits.WEIGHTS));
        }
        return count < values.length ? values : Arrays.copyOf(values, 2 * count);
    }
}
