package org.laddermc.event.weights;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What Pythia, Sherpa, Herwig, MadGraph and Whizard mean by the names of their weights; see arXiv:2203.08230. */
public final class WeightNames {
    /** Names of the nominal weight, the surest first. */
    private static final List<Pattern> NOMINAL = List.of(
            pattern("|0|default|weight|nominal"),
            pattern("weight[_ ]merging.*|baseline|central|cv|(weight_)?nominal(_weight)?"));

    private static final Pattern TRIALS = pattern("((extra|irreg)_+)?ntrials");

    /** The last few are what Herwig makes of the tags in a Les Houches event. */
    private static final Pattern BOOKKEEPING = pattern("(extra|irreg)_.*|ntrials|meweight|weightnormali[sz]ation"
            + "|userhook|reweight_.*|sqme_.*|ecom|np ?(n?lo|[- ]*\\d).*|(scales )?pt_(clust|start)_\\d.*");

    private static final Pattern FACTOR = pattern("(?:mur|muf|scfact|scalefac)[=_ ]{0,3}(\\d{1,3}(?:\\.\\d{1,20})?)");
    private static final Pattern OTHER_SCALE = pattern("dyn(_scale)?[=_ ]*[1-9]|alpsfact|me_only");

    private WeightNames() {}

    /** Returns whether a weight serves its program's accounts, and is no variation. */
    public static boolean isBookkeeping(String name) {
        return BOOKKEEPING.matcher(name.strip()).matches();
    }

    /** Returns the nominal weight's name, which comes first, and those of the variations. */
    public static List<String> physical(List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i -> i == 0 || !isBookkeeping(names.get(i)))
                .mapToObj(names::get)
                .toList();
    }

    /** Returns the position of the number of attempts that each event took, or −1. */
    public static int trials(List<String> names) {
        return find(names, TRIALS.asMatchPredicate());
    }

    /** Returns the position of the nominal weight, or −1 if every name is that of something else. */
    public static int nominal(List<String> names) {
        for (Pattern known : NOMINAL) {
            int position = find(names, known.asMatchPredicate());
            if (position >= 0) {
                return position;
            }
        }
        return names.isEmpty() ? 0 : find(names, name -> !isBookkeeping(name) && !variesScale(name));
    }

    private static boolean variesScale(String name) {
        return OTHER_SCALE.matcher(name).find()
                || FACTOR.matcher(name).results().anyMatch(factor -> Double.parseDouble(factor.group(1)) != 1);
    }

    private static int find(List<String> names, Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(i -> wanted.test(names.get(i).strip()))
                .findFirst()
                .orElse(-1);
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
