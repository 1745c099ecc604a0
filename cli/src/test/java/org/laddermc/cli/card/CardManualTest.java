package org.laddermc.cli.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.laddermc.testing.Needs;

class CardManualTest {
    @Test
    void theManualsTableIsCurrent() throws IOException {
        Path page = Needs.project().resolve("docs/card.md");
        String text = Files.readString(page);
        int start = text.indexOf("| setting |");
        String current =
                text.substring(0, start) + CardManual.markdownTable() + text.substring(text.indexOf("\n\n", start) + 1);
        if (Boolean.getBoolean("update")) {
            Files.writeString(page, current);
        }
        assertThat(Files.readString(page))
                .as("docs/card.md; remake it with: mvn -q test -pl cli -am -Dtest=CardManualTest -Dupdate=true")
                .isEqualTo(current);
    }
}
