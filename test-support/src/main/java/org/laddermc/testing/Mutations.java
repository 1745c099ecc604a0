package org.laddermc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Damages a text as disks, editors and careless scripts do, for the tests of parsers. */
public final class Mutations {
    private static final List<String> WORDS =
            List.of("", "0", "1", "2", "-1", "7", "99999", "2147483647", "-2147483648", "1e999", "nan", "1e-320", "x");
    private static final String MARKS = "<>/'\"=&#[],@\\ \n\r\t-+.0eDé\0";

    private Mutations() {}

    /** Returns the text with one to three changes, which follow from the seed. */
    public static String of(String text, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        String changed = text;
        for (int left = 1 + random.nextInt(3); left > 0 && !changed.isEmpty(); left--) {
            changed = change(changed, random);
        }
        return changed;
    }

    private static String change(String text, RandomGenerator random) {
        int at = random.nextInt(text.length());
        List<String> lines = new ArrayList<>(Arrays.asList(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> {
                return text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(40)));
            }
            case 1 -> {
                return text.substring(0, at) + MARKS.charAt(random.nextInt(MARKS.length())) + text.substring(at + 1);
            }
            case 2 -> {
                return text.substring(0, at);
            }
            case 3 -> lines.remove(line);
            case 4 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            default -> {
                String[] words = lines.get(line).split(" ", -1);
                words[random.nextInt(words.length)] = WORDS.get(random.nextInt(WORDS.size()));
                lines.set(line, String.join(" ", words));
            }
        }
        return String.join("\n", lines);
    }
}
