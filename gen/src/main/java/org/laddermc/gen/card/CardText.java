package org.laddermc.gen.card;

import java.util.Optional;
import java.util.regex.Pattern;

/** Writes cards and their values as YAML. */
public final class CardText {
    private static final Pattern PLAIN = Pattern.compile("(?i)(?!null$)[a-z0-9_/][a-z0-9_/.+-]*");

    private CardText() {}

    /** Returns the settings that apply to a card, in the order of their declaration, without its file names. */
    public static String of(CardValues card) {
        StringBuilder yaml = new StringBuilder();
        String open = "";
        for (Setting<?> setting : card.catalogue().settings()) {
            Optional<String> value = setting.textIn(card);
            if (value.isEmpty() || setting == Settings.OUTPUTS || setting == Settings.PLOTS) {
                continue;
            }
            int dot = setting.key().indexOf('.');
            String section = setting.section();
            if (dot > 0 && !section.equals(open)) {
                yaml.append(section).append(":\n");
            }
            open = section;
            yaml.append(dot > 0 ? "  " : "").append(setting.key().substring(dot + 1));
            yaml.append(": ").append(value.get()).append('\n');
        }
        return yaml.toString();
    }

    /** Returns a number as people write it, with all the digits that it needs. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return ".inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "e").replace('E', 'e');
    }

    static String text(String value) {
        return PLAIN.matcher(value).matches() ? value : "'" + value.replace("'", "''") + "'";
    }
}
