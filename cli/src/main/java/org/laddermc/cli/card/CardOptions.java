package org.laddermc.cli.card;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laddermc.cli.Installation;
import org.laddermc.io.InputException;
import org.laddermc.run.card.CardInput;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The card and its {@code --set} options, as a mixin. It also adds the list of settings to the command's help. */
public final class CardOptions {
    @Parameters(index = "0", paramLabel = "CARD", description = "The YAML card, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes a setting, as in --set cuts.lepton-pt=25.")
    private List<String> assignments = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    void listSettingsIn(CommandSpec command) {
        command.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> CardManual.help());
    }

    /** Returns the card's file. */
    public Path file() {
        return file;
    }

    /** Reads the card and applies the options. */
    public CardInput read() {
        return read(file, assignments);
    }

    /** Reads a card and applies the values of {@code --set}. */
    public static CardInput read(Path file, List<String> assignments) {
        if (Files.notExists(file)) {
            Path sample = Installation.file("samples/" + file.getFileName());
            if (Files.isRegularFile(sample)) {
                throw new InputException(file + ": no such file; the sample card of that name is " + sample);
            }
        }
        CardInput input = CardInput.read(file);
        assignments.forEach(input::set);
        return input;
    }
}
