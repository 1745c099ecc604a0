package org.laddermc.io;

import java.util.Collection;
import java.util.Comparator;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
    private Spelling() {}

    /** Returns the first of the known names that is nearest to a wrong one. */
    public static String nearest(String wrong, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(wrong, name)))
                .orElse("");
    }

    /** The number of letters to add or remove, which unlike a count of changes does not favour very short names. */
    public static int distance(String a, String b) {
        int[] common = new int[b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            int diagonal = 0;
            for (int j = 0; j < b.length(); j++) {
                int above = common[j + 1];
                common[j + 1] = a.charAt(i) == b.charAt(j) ? diagonal + 1 : Math.max(above, common[j]);
                diagonal = above;
            }
        }
        return a.length() + b.length() - 2 * common[b.length()];
    }
}
