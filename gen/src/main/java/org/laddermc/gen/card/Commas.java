package org.laddermc.gen.card;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a comma that separates two values from one that may be a decimal mark or may group thousands. */
final class Commas {
    private static final String ADVICE =
            "a comma separates values here: write a decimal mark as a point, and thousands without a mark";

    private static final Pattern BETWEEN_DIGITS = Pattern.compile("\\d,\\d");

    /** No number of its own starts with a zero and goes on with another digit. */
    private static final Pattern LEADING_ZERO = Pattern.compile("[^,]*\\d, ?0\\d.*");

    /** Two whole numbers, of which only the second has a unit. */
    private static final Pattern ONE_UNIT = Pattern.compile("\\[?(\\d{1,3}),( ?)(\\d{1,3}) ?([mgt])ev.*");

    private Commas() {}

    /** Returns words to add to the refusal of a value, if it may come from a comma. */
    static String hint(Object value) {
        boolean list = value instanceof Collection<?> entries
                && entries.size() > 2
                && entries.stream().allMatch(entry -> entry.toString().matches("\\d+( ?[a-zA-Z^2]+)?"));
        return list || BETWEEN_DIGITS.matcher(value.toString()).find() || cannotSeparate(value) ? "; " + ADVICE : "";
    }

    /** Returns words to add to the refusal of a key, which a comma may have split off a number in a map. */
    static String hintForKey(String leaf) {
        return leaf.matches("\\d+( ?[a-z^2]+)?") ? "; " + ADVICE : "";
    }

    /** Returns whether the comma of a pair of numbers cannot be meant to separate them, as in {@code 0,001}. */
    static boolean cannotSeparate(Object value) {
        return LEADING_ZERO.matcher(text(value)).matches();
    }

    /** Returns whether a pair of energies has the very form of one in TeV with a decimal comma: {@code 13,6 TeV}. */
    static boolean looksDecimal(Object value) {
        Matcher match = ONE_UNIT.matcher(text(value));
        return value instanceof String
                && match.matches()
                && match.group(2).isEmpty()
                && match.group(4).equals("t")
                && Integer.parseInt(match.group(1)) < 30;
    }

    /** Returns a warning if a pair that was read as {@code meaning} could also be one number. */
    static Optional<String> doubt(Object value, String meaning, boolean oneNumberWouldDo) {
        Matcher match = ONE_UNIT.matcher(text(value));
        boolean doubtful = match.matches()
                && (!match.group(4).equals("g")
                        || (oneNumberWouldDo
                                && match.group(2).isEmpty()
                                && !match.group(1).equals(match.group(3))));
        return doubtful
                ? Optional.of("'" + value + "' is read as " + meaning + " in GeV; " + ADVICE)
                : Optional.empty();
    }

    private static String text(Object value) {
        return value.toString().strip().toLowerCase(Locale.ROOT);
    }
}
