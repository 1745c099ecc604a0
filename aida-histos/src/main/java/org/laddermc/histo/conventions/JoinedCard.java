package org.laddermc.histo.conventions;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The card of a file that may hold several runs. It has a resolved card for each set-up, with {@code ---} between them.
 * A card that does not tell by itself which events are meant ends in a comment for each run or shard.
 */
public final class JoinedCard {
    private static final Pattern BETWEEN = Pattern.compile("(?m)^---$");
    private static final String COMMENT = "# ";

    private JoinedCard() {}

    /** Returns the texts between the lines of {@code ---}. */
    public static List<String> parts(String text) {
        return List.of(BETWEEN.split(text, -1));
    }

    /** Returns the values of a resolved card under their dotted names. */
    public static Map<String, String> flatten(String card) {
        Map<String, String> settings = new TreeMap<>();
        String group = "";
        for (String line : card.lines().filter(one -> !one.startsWith(COMMENT)).toList()) {
            String[] words = line.strip().split(": *", 2);
            if (words.length == 2 && words[1].isEmpty()) {
                group = words[0] + ".";
            } else if (words.length == 2) {
                settings.put((line.startsWith(" ") ? group : "") + words[0], words[1]);
            }
        }
        return settings;
    }
}
