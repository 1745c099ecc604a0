package org.laddermc.event.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.event.Pdg;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesRun;

/** The electric charges of particles: by the PDG's scheme, or by the QNUMBERS blocks of a Les Houches header. */
public final class Charges {
    /** The charges that the PDG's scheme fixes. */
    public static final Charges STANDARD = new Charges(Map.of());

    private static final Pattern BLOCK = Pattern.compile("(?i)\\s*block\\s+(?:qnumbers\\s+(-?\\d{1,9}))?.*");
    private static final Pattern CHARGE =
            Pattern.compile("\\s*1\\s+([-+]?\\d{1,3})(?:\\.0*(?:[eE]\\+?0+)?)?\\s*(?:#.*)?");

    private final Map<Integer, Integer> declared;

    private Charges(Map<Integer, Integer> declared) {
        this.declared = declared;
    }

    /** Returns the charges of a sample's particles. */
    public static Charges of(RunInfo run) {
        LesHouchesRun lesHouches = run.lesHouches();
        Map<Integer, Integer> declared = new HashMap<>();
        int id = 0;
        for (String line :
                (lesHouches == null ? "" : lesHouches.header()).lines().toList()) {
            Matcher block = BLOCK.matcher(line);
            Matcher charge = CHARGE.matcher(line);
            if (block.matches()) {
                id = block.group(1) == null ? 0 : Integer.parseInt(block.group(1));
            } else if (id != 0 && charge.matches()) {
                declared.put(Math.abs(id), Integer.signum(id) * Integer.parseInt(charge.group(1)));
                id = 0;
            }
        }
        return new Charges(declared);
    }

    /** Returns whether the charge is known. Models and generators give their own meaning to many codes. */
    public boolean knows(int id) {
        int code = Math.abs(id);
        boolean elementary = Pdg.isQuark(code)
                || (code >= Pdg.ELECTRON && code <= Pdg.TAU + 1)
                || (code >= Pdg.GLUON && code <= 25)
                || (code >= 32 && code <= 37);
        return elementary || isComposite(code) || code >= 1_000_000_000 || declared.containsKey(code);
    }

    /** Returns three times the charge, if it is known. */
    public int threeCharge(int id) {
        Integer given = declared.isEmpty() ? null : declared.get(Math.abs(id));
        return given == null ? Pdg.threeCharge(id) : Integer.signum(id) * given;
    }

    /** Returns whether the digits are those of a meson, a baryon or a diquark. */
    private static boolean isComposite(int code) {
        if (code >= 1_000_000 && code / 100_000 != 90 && code / 100_000 != 91) {
            return false;
        }
        int first = code / 1000 % 10;
        int second = code / 100 % 10;
        int third = code / 10 % 10;
        boolean wholeSpin = code % 2 == 1;
        if (code == 130 || code == 310 || code == 110 || code == 990) {
            return true;
        }
        if (second == 0 || Math.max(first, Math.max(second, third)) > 6) {
            return false;
        }
        if (first == 0) {
            return wholeSpin && third > 0 && second >= third;
        }
        return third == 0 ? wholeSpin && first >= second : !wholeSpin && code % 10 > 0;
    }
}
