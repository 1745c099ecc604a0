package org.laddermc.histo;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A histogram, profile, counter or point set under its path, such as {@code /MC_Z/pt}.
 *
 * @param annotations its titles and other notes, sorted by key; titles may hold LaTeX between dollar signs
 */
public record Item(String path, Content content, Map<String, String> annotations) {
    /** The key of the title. */
    public static final String TITLE = "Title";
    /** The key of the x axis' label. */
    public static final String X_LABEL = "XLabel";
    /** The key of the y axis' label. */
    public static final String Y_LABEL = "YLabel";
    /** The key that asks for a logarithmic x axis (1) or a linear one (0); without it the plot chooses. */
    public static final String LOG_X = "LogX";
    /** The key that asks for a logarithmic y axis (1) or a linear one (0); without it the plot chooses. */
    public static final String LOG_Y = "LogY";
    /** The key that is 1 on a result that depends on a second or later jet. */
    public static final String FURTHER_JETS = "FurtherJets";

    /** The key of the {@link Recipe} that made this item from the raw sums. */
    public static final String RECIPE = "Recipe";
    /** What the paths of raw sums begin with. */
    public static final String RAW = "/RAW";

    /** Copies the annotations and checks the path. */
    public Item {
        if (!path.startsWith("/") || path.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("a path must begin with / and stay on one line: " + path);
        }
        annotations = Collections.unmodifiableMap(new TreeMap<>(annotations));
    }

    /** Returns whether this holds raw sums, kept for merging, rather than a result. */
    public boolean isRaw() {
        return path.startsWith(RAW + "/");
    }

    /** Returns an annotation, or the empty string. */
    public String annotation(String key) {
        return annotations.getOrDefault(key, "");
    }
}
