package org.laddermc.cli.card;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Processes;

/** Describes the settings, from their declarations, for {@code --help} and for {@code docs/card.md}. */
final class CardManual {
    private CardManual() {}

    static String help() {
        StringBuilder help = new StringBuilder("\nSettings and their defaults, for the card and for --set:\n");
        for (Setting<?> setting : Processes.CATALOGUE.settings()) {
            String standard = defaults(setting, UnaryOperator.identity());
            help.append("  ")
                    .append(setting.key())
                    .append(standard.isEmpty() ? "" : ": " + standard)
                    .append('\n');
            // picocli's own wrapping would break ".inf" and "e-".
            String text = meaning(setting) + " Takes " + setting.allowed() + ".";
            help.append(text.replaceAll("(.{1,92})( |$)", "      $1\n"));
        }
        return help.toString();
    }

    static String markdownTable() {
        StringBuilder table = new StringBuilder("| setting | default | values | meaning |\n|---|---|---|---|\n");
        for (Setting<?> setting : Processes.CATALOGUE.settings()) {
            String standard = defaults(setting, text -> "`" + text + "`");
            List<String> cells = List.of("`" + setting.key() + "`", standard, setting.allowed(), meaning(setting));
            table.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        return table.toString();
    }

    private static String meaning(Setting<?> setting) {
        return setting.scopes().isEmpty()
                ? setting.help()
                : setting.scopes().stream()
                        .map(scope -> Processes.CATALOGUE.describe(setting, scope))
                        .collect(joining(" in ", setting.help() + " Only for ", "."));
    }

    /** Gives the default in the first kind of run to which a setting applies, and then any that differ from it. */
    private static String defaults(Setting<?> setting, UnaryOperator<String> code) {
        if (setting.equals(Settings.PROCESS)) {
            return "";
        }
        List<Map.Entry<String, Card>> runs = List.of(
                Map.entry("the Z", Card.of("z")),
                Map.entry("the W", Card.of("w+")),
                Map.entry("the Higgs", Card.of("h")),
                Map.entry("DIS", Card.of("dis-nc")),
                Map.entry("the paper model", Card.of("z").with(Settings.MODEL.key(), "paper")));
        Map<String, String> found = new LinkedHashMap<>();
        for (Map.Entry<String, Card> run : runs) {
            if (!run.getValue().values().has(setting)) {
                setting.textIn(run.getValue().values())
                        .ifPresent(text -> found.putIfAbsent(text, found.isEmpty() ? "" : " for " + run.getKey()));
            }
        }
        return found.entrySet().stream()
                .map(entry -> code.apply(entry.getKey()) + entry.getValue())
                .collect(joining("; "));
    }
}
