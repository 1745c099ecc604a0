package org.laddermc.gen.card;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.event.collision.Projectiles;

/** The names of beams on a card, and their PDG codes. */
public final class BeamNames {
    static final Kind<Integer> KIND = new Kind<>(
            "p, pbar, n, pi+, pi-, a nucleus such as d or Pb208, e-, e+, mu-, mu+, nue, numu, nutau, or one of"
                    + " these three with bar",
            value -> read(value.toString().strip().toLowerCase(Locale.ROOT)),
            BeamNames::of);

    private static final List<String> NAMES = List.of(
            "p",
            "pbar",
            "n",
            "d",
            "pi+",
            "pi-",
            "e-",
            "e+",
            "mu-",
            "mu+",
            "nue",
            "nuebar",
            "numu",
            "numubar",
            "nutau",
            "nutaubar");
    private static final List<Integer> CODES =
            List.of(2212, -2212, 2112, 1_000_010_020, 211, -211, 11, -11, 13, -13, 12, -12, 14, -14, 16, -16);

    private static final List<String> ELEMENTS =
            List.of(("H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co"
                            + " Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe"
                            + " Cs Ba La Ce Pr Nd Pm"
                            + " Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra"
                            + " Ac Th Pa U")
                    .split(" ", -1));
    private static final Pattern NUCLEUS = Pattern.compile("([a-z])([a-z]?)-?(\\d{1,3})");

    private BeamNames() {}

    /** Returns the name of a particle, or its code if it cannot be a beam. */
    public static String of(int id) {
        if (CODES.contains(id)) {
            return NAMES.get(CODES.indexOf(id));
        }
        int protons = Projectiles.isNucleus(id) ? Projectiles.protons(id) : 0;
        return protons >= 1 && protons <= ELEMENTS.size()
                ? ELEMENTS.get(protons - 1) + Projectiles.nucleons(id)
                : String.valueOf(id);
    }

    /** Neutrinos may also be written as {@code nu_mu}, {@code nu_mubar}, {@code nubar_mu} or {@code anti-nu-mu}. */
    private static int read(String word) {
        String plain = word.contains("nu")
                ? word.replaceAll("[-_ ]", "")
                        .replaceFirst("^(?:antinu|nubar)(.*)", "nu$1bar")
                        .replace("~", "bar")
                : word;
        if (NAMES.contains(plain)) {
            return CODES.get(NAMES.indexOf(plain));
        }
        Matcher match = NUCLEUS.matcher(word);
        if (match.matches()) {
            int protons = 1 + ELEMENTS.indexOf(match.group(1).toUpperCase(Locale.ROOT) + match.group(2));
            int nucleons = Integer.parseInt(match.group(3));
            // No nucleus that can be a target or a beam lies outside these ratios.
            if (protons >= 1 && 2 * nucleons >= 3 * protons - 1 && nucleons <= 3 * protons) {
                return Projectiles.nucleus(protons, nucleons);
            }
        }
        throw new BadValue();
    }
}
