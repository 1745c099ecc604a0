package org.laddermc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.laddermc.testing.Needs;
import picocli.CommandLine;

class MainTest {
    @Test
    void withoutACommandItListsThem() {
        Cli help = Cli.run("--help");
        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Usage: laddermc").contains("completion");
        assertThat(Cli.run()).isEqualTo(new Cli(2, "", help.out()));
    }

    @Test
    void everyCommandHasHelp() {
        for (CommandLine command : Main.everyCommand().getSubcommands().values()) {
            Cli help = Cli.run(command.getCommandName(), "--help");
            assertThat(help.status()).isZero();
            assertThat(help.err()).isEmpty();
            assertThat(help.out()).contains("Usage: laddermc " + command.getCommandName());
        }
    }

    @Test
    void theManualsTableNamesEveryCommandAndNoOther() throws IOException {
        String page = Files.readString(Needs.project().resolve("docs/commands.md"));
        String table = page.substring(0, page.indexOf("Results go to"));
        Map<String, CommandLine> commands = Main.everyCommand().getSubcommands();
        assertThat(matches(table, "(?m)^\\| `([a-z]+)"))
                .containsExactlyElementsOf(commands.keySet().stream()
                        .filter(name -> !name.equals("help"))
                        .toList());
        assertThat(matches(matches(table, "(?m)^\\| `pdf (.*?)\\|").get(0), "([a-z-]+)`"))
                .containsExactlyElementsOf(commands.get("pdf").getSubcommands().keySet());
    }

    private static List<String> matches(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void aMisspeltCommandGetsOneLine() {
        Cli result = Cli.run("completon");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .hasLineCount(1)
                .startsWith("laddermc: unknown command 'completon'; did you mean completion")
                .endsWith("? (see 'laddermc --help')\n");
    }

    @Test
    void ourOwnFaultIsNotPassedOffAsTheUsers() {
        StringWriter err = new StringWriter();
        assertThat(ErrorReport.about(new IllegalStateException("oops"), new PrintWriter(err)))
                .isEqualTo(70);
        assertThat(err.toString()).contains("a fault in the program itself", "oops");
    }
}
