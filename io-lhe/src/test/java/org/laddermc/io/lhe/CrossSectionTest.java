package org.laddermc.io.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossSectionTest {
    /** Each file has 200 events, half with each of two weights. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "weights that average,            1, 12 0.25,   10,   14.2,   '',               12",
        "weights that average,           -1, 12 0.25,   -1,   25.2,   '',               12",
        "weights of any size,             2, 12 0.25,  700,    900,   '',               12",
        "weights of any size,            -2, 12 0.25,  -70,    900,   '',               12",
        "unit weights,                    3, 12 0.25,    1,      1,   '',               12",
        "weights that sum to zero,       -3, 12 0.25,   -1,      1,   '',               12",
        "weights that sum to zero,       -4, 12 0.25,  -99,     99,   '',               12",
        "unit weights under IDWTUP 4,     4, 12 0.25,    1,      1,   '',               12",
        "weights that sum,               -4, 12 0.25, 0.05,   0.07,   '',               12",
        "part of a sample that sums,     -4, 12 0.25, 1e-4,   1e-4,   '',               12",
        "a header that the weights deny, -4, 12 0.25,   90,    110,   '',              100",
        "POWHEG's placeholder,           -4, -1 -1,     10,     20,   '',               15",
        "no value,                        1, 0 0,       10,     20,   '',               15",
        "no value and weights that sum,  -4, 0 0,     0.05,   0.07,   sum = event_norm, 12"
    })
    void everyNormalisationGivesItsCrossSection(
            String what, int strategy, String declared, String one, String other, String header, double expected) {
        String head = Sample.HEAD
                .replace("-4 1", strategy + " 1")
                .replace("12.0 0.25", declared)
                .replace("<header>", "<header>" + header);
        String pair = Sample.EVENT.replace("12.5", one) + Sample.EVENT.replace("12.5", other);
        assertThat(value(head + pair.repeat(100))).isCloseTo(expected, within(1e-9));
    }

    @Test
    void processesAdd() {
        Sample sample = Sample.of(Sample.CLEAN.replace("-4 1\n12.0 0.25", "3 2\n5 3 1 8\n7 4"));
        assertThat(sample.crossSection().value()).isEqualTo(12);
        assertThat(sample.crossSection().error()).isEqualTo(5);
    }

    @Test
    void withoutADeclaredValueTrialsAndGroupsAndSummariesCount() {
        String head = Sample.HEAD.replace("12.0 0.25", "1 1");
        assertThat(value(head + Sample.EVENT + Sample.EVENT.replace("<event>", "<event trials='4'>")))
                .isEqualTo(5);
        assertThat(value(head + ("<eventgroup>\n" + Sample.EVENT.repeat(2) + "</eventgroup>\n").repeat(3)))
                .isEqualTo(25);
        assertThat(value(head.replace("</init>", "<xsecinfo totxsec='7.5'/></init>") + Sample.EVENT))
                .isEqualTo(7.5);
    }

    private static double value(String text) {
        return Sample.of(text).crossSection().value();
    }
}
