package org.laddermc.gen.card;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of a numerical setting, and the reading of numbers that may carry it or a multiple of it. */
public enum Unit {
    NONE(""),
    GEV(" GeV"),
    GEV2(" GeV^2");

    private static final int LONGEST = 100;
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[ed][-+]?\\d{1,3})?)\\s*(?:([mgt])ev(\\^?2|²)?)?");
    private static final Pattern INFINITY = Pattern.compile("\\+?\\.?inf(inity)?");
    private static final Map<String, Integer> POWER_OF_TEN = Map.of("m", -3, "g", 0, "t", 3);

    private final String suffix;

    Unit(String suffix) {
        this.suffix = suffix;
    }

    /** Returns a value with this unit, for a message. */
    String show(double value) {
        return CardText.number(value) + suffix;
    }

    /** Reads a number or positive infinity. */
    double read(Object value) {
        return INFINITY.matcher(text(value)).matches()
                ? Double.POSITIVE_INFINITY
                : readExactly(value).doubleValue();
    }

    /** Reads a finite number in decimal, so that {@code 6.8 TeV} is exactly 6800. Fortran's {@code 1d3} is allowed. */
    BigDecimal readExactly(Object value) {
        Matcher match = QUANTITY.matcher(text(value));
        if (!match.matches()) {
            throw new BadValue();
        }
        BigDecimal number = new BigDecimal(match.group(1).replace("_", "").replace('d', 'e'));
        if (match.group(2) == null) {
            return number;
        }
        boolean squared = match.group(3) != null;
        if (this != (squared ? GEV2 : GEV)) {
            throw new BadValue();
        }
        return number.scaleByPowerOfTen(POWER_OF_TEN.getOrDefault(match.group(2), 0) * (squared ? 2 : 1));
    }

    private static String text(Object value) {
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        if (text.length() > LONGEST) {
            throw new BadValue();
        }
        return text;
    }
}
