package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.io.InputException;

/** Sets whose metadata have gaps or slips, which LHAPDF loads all the same. */
class DoubtfulSetsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults").toAbsolutePath();

    @Test
    void aCouplingThatContradictsItsStatedValueDrawsAWarning() {
        assertThat(Pdf.load(FAULTS.resolve("squared").toString()).warnings())
                .singleElement()
                .asString()
                .contains("is 0.182", "contradicts its AlphaS_MZ of 0.118");
        assertThat(Pdf.load("builtin").warnings()).isEmpty();
    }

    @Test
    void aSetWithoutACouplingRefusesOnlyThat() {
        Pdf pdf = Pdf.load(FAULTS.resolve("noas").toString());
        assertThat(pdf.xf(21, 0.1, 100)).isCloseTo(4.5, within(1e-12));
        assertThat(pdf.hasAlphaS()).isFalse();
        assertThat(pdf.warnings()).isEmpty();
        assertThatThrownBy(() -> pdf.alphaS(100))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("noas.info", "no strong coupling");
    }

    @ParameterizedTest
    @CsvSource({
        "2212.0, 2212, false",
        "Proton, 2212, false",
        "2312, 2212, true",
        "0, 2212, true",
        "1000010010, 2212, false",
        "211, 211, false",
        "neutron, 2112, false",
        "1000822080, 1000822080, false"
    })
    void theParticleIsReadLeniently(String text, int id, boolean doubtful) {
        assertThat(SetParticle.of(text)).isEqualTo(new SetParticle(id, doubtful));
    }
}
