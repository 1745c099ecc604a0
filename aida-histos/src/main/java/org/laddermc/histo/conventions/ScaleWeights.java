package org.laddermc.histo.conventions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laddermc.histo.HistogramSet;
import org.laddermc.io.Numbers;

/** Tells which weights vary the scales, by their names or by what their file's header says of them. */
public final class ScaleWeights {
    /** The key of the note that lists, one on each line, the scale variations whose names do not show it. */
    public static final String KEY = "ScaleWeights";

    private static final String FACTOR = "[=_ ]{0,3}(\\d{1,3}(?:\\.\\d{0,20})?(?:[ED][-+]?\\d{1,2})?|\\.\\d{1,20})";
    private static final Pattern RENORMALISATION = Pattern.compile("(?:MUR|RENSCFACT)" + FACTOR);
    private static final Pattern FACTORISATION = Pattern.compile("(?:MUF|FACSCFACT)" + FACTOR);
    /** Weights that are no variation, or a variation of only a part of the calculation. */
    private static final Pattern OTHER = Pattern.compile("^(EXTRA|IRREG)|ME_ONLY");

    private static final Pattern CHOICE = Pattern.compile("DYN(?:_SCALE)?[=_ ]{0,9}([1-9]\\d{0,2})");
    private static final Pattern PDF = Pattern.compile("PDF[=_ ]{0,3}(\\d{1,9})");

    private ScaleWeights() {}

    /** Returns the positions of a set's scale variations. */
    public static IntStream in(HistogramSet set) {
        List<String> names = set.weightNames();
        Set<String> listed = Set.copyOf(set.annotation(KEY).lines().toList());
        return IntStream.range(1, names.size()).filter(i -> {
            String upper = names.get(i).toUpperCase(Locale.ROOT);
            return listed.contains(names.get(i))
                    || (variesScale(upper) && first(CHOICE, upper).isEmpty());
        });
    }

    /**
     * Returns the value of the note. Where a header has variations round several choices of scale or PDF, those round
     * its first are taken.
     *
     * @param texts what the header says of each weight, by name and in its order
     */
    public static String note(Map<String, String> texts) {
        List<String> names = new ArrayList<>();
        List<String> central = List.of();
        for (Map.Entry<String, String> weight : texts.entrySet()) {
            String upper = weight.getValue().toUpperCase(Locale.ROOT);
            List<String> choices = List.of(first(CHOICE, upper), first(PDF, upper));
            if (variesScale(upper) && (names.isEmpty() || choices.equals(central))) {
                central = choices;
                names.add(weight.getKey().strip());
            }
        }
        return String.join("\n", names);
    }

    /** The two scales may differ by at most a factor of 2, which leaves the usual seven of nine points. */
    private static boolean variesScale(String upper) {
        double muR = factor(RENORMALISATION, upper);
        double muF = factor(FACTORISATION, upper);
        return (muR != 1 || muF != 1)
                && Math.max(muR / muF, muF / muR) < 2.01
                && !OTHER.matcher(upper).find();
    }

    private static double factor(Pattern scale, String text) {
        String found = first(scale, text);
        return found.isEmpty() ? 1 : Numbers.parseDouble(found);
    }

    private static String first(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? found.group(1) : "";
    }
}
