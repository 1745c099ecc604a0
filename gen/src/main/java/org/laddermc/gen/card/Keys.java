package org.laddermc.gen.card;

import static org.laddermc.io.Spelling.distance;

import java.util.ArrayList;
import java.util.List;

/** Finds settings by their dotted, lower-case keys. */
public final class Keys {
    private final List<Setting<?>> settings;

    Keys(List<Setting<?>> settings) {
        this.settings = settings;
    }

    /** Returns whether a key has others below it, as {@code ladder} and {@code electroweak.ckm} have. */
    public boolean isSection(String key) {
        return !below(key).isEmpty();
    }

    /**
     * Returns the setting that a key names, or of which it names one entry.
     *
     * @throws BadSetting suggesting the nearest key, if there is none
     */
    public Setting<?> setting(String key) {
        for (Setting<?> setting : settings) {
            if (setting.key().equals(key) || setting.partKeys().contains(key)) {
                return setting;
            }
        }
        if (isSection(key)) {
            throw new BadSetting(key, "is a section; give one of " + String.join(", ", below(key)));
        }
        if (key.startsWith(ElectroweakPoints.KEY + ".")) {
            throw new BadSetting(
                    key, "no such setting; " + ElectroweakPoints.KEY + " takes " + ElectroweakPoints.KIND.allowed());
        }
        String own = Settings.HISTOGRAMS.key();
        if (key.contains(".") && distance(key.substring(0, key.indexOf('.')), own) <= 2) {
            throw new BadSetting(key, "no such setting; did you mean " + own + key.substring(key.indexOf('.')) + "?");
        }
        throw new BadSetting(key, "no such setting; did you mean " + nearest(key) + "?" + Commas.hintForKey(leaf(key)));
    }

    private List<String> below(String section) {
        return all().stream().filter(key -> key.startsWith(section + ".")).toList();
    }

    private List<String> all() {
        List<String> keys = new ArrayList<>();
        for (Setting<?> setting : settings) {
            keys.add(setting.key());
            keys.addAll(setting.partKeys());
        }
        return keys;
    }

    /** Also finds a name that is right but stands in the wrong section, and a misspelt section. */
    private String nearest(String wrong) {
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String key : all()) {
            String section = key.substring(0, Math.max(0, key.indexOf('.')));
            int whole = distance(wrong, key);
            int moved = distance(leaf(wrong), leaf(key)) + 1;
            int score = Math.min(2 * whole, 2 * moved - 1);
            if (score < least) {
                least = score;
                best = key;
            }
            if (!section.isEmpty() && 2 * distance(wrong, section) < least) {
                least = 2 * distance(wrong, section);
                best = section;
            }
        }
        return best;
    }

    private static String leaf(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }
}
