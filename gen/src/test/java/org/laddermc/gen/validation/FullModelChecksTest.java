package org.laddermc.gen.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.Card;

/** The full model against fixed order, with the built-in PDF. */
class FullModelChecksTest {
    /** The totals are held more tightly than the checks themselves do: to the manual's figures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z      | 0.5 | mass=88,94
            w+     | 0.5 | mass=78,82;beams=pbar,p;energies=700,1200;emissions=hardest
            dis-nc | 1.5 | q2=150,300
            dis-cc | 1.5 | q2=1000,2000;beams=pbar,e+;energies=920,27.5
            """)
    void cardsPass(String process, double percent, String settings) {
        Card card = Card.of(process);
        for (String setting : settings.split(";")) {
            card = card.with(setting.split("=")[0], setting.split("=")[1]);
        }
        List<Comparison> rows =
                FullModelChecks.run(card.values(), 1, 0.1, 1, warning -> {}).comparisons();
        assertThat(rows).hasSize(5).allMatch(Comparison::passed);
        assertThat(100 * rows.get(0).difference()).isBetween(-percent, percent);
    }

    @Test
    void theUnexpandedSchemeFailsAndSaysWhy() {
        Section section = FullModelChecks.run(
                Card.of("z").with("scheme", "mc").with("mass", "90,92").values(), 1, 0.02, 1, warning -> {});
        assertThat(section.comparisons().get(0).passed()).isFalse();
        assertThat(section.notes()).singleElement().asString().startsWith("scheme: mc");
    }

    @Test
    void leadingOrderChecksTheCrossSectionAlone() {
        Card card = Card.of("w-").with("order", "lo").with("bias.mass", 2);
        assertThat(FullModelChecks.run(card.values(), 1, 0.02, 1, warning -> {}).comparisons())
                .singleElement()
                .matches(Comparison::passed);
    }
}
