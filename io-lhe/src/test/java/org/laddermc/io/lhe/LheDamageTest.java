package org.laddermc.io.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laddermc.io.lhe.Sample.CLEAN;
import static org.laddermc.io.lhe.Sample.END;
import static org.laddermc.io.lhe.Sample.EVENT;
import static org.laddermc.io.lhe.Sample.HEAD;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Event;
import org.laddermc.event.checks.Soundness;
import org.laddermc.io.InputException;
import org.laddermc.testing.Mutations;

@Timeout(120)
class LheDamageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3.0E+01 0 40 | 3,0 0 40     | 29: expected a number but found '3,0'
            12.5         | NaN          | 26: expected a finite number but found 'NaN'
            4 7          | 5 7          | 31: the event has 4 particles but declares 5
            4 7          | 3 7          | 30: the event has more particles than the 3 that it declares
            4 7          | 100001 7     | 26: more particles than the limit of 100000
            11 1 1 2     | 11 1 1 5     | 29: the mother 5 is not among the event's 4 particles
            50 0 0 -1    | 50           | 29: expected a number but the line ends
            <event>      | <evnt>       | 35: an event ends here that has no <event> tag
            </event>     | ""           | 36: the event has no </event>
            id='up'      | id='left'    | 35: the first event has no weight 'left', but this has
            <wgt id='up' | <!-- --><x   | 35: the event lacks the weight 'up'
            """)
    void damageIsNamedWithItsLine(String sound, String damaged, String message) {
        assertThatThrownBy(() -> Sample.of(HEAD + EVENT + EVENT.replace(sound, damaged) + END))
                .hasMessage("f.lhe:" + message + "; 1 event before it is whole");
    }

    @Test
    void aDamagedHeadIsNamedWithItsLine() {
        assertThatThrownBy(() -> Sample.of(CLEAN.replace("-4 1", "5 1")))
                .hasMessage("f.lhe:11: IDWTUP is 5 but must be 1, 2, 3 or 4, with either sign");
        assertThatThrownBy(() -> Sample.of(CLEAN.replace("-4 1", "-4 2")))
                .hasMessage("f.lhe:13: expected a number but found '</init>'");
        assertThatThrownBy(() -> Sample.of(CLEAN.replace("<init>", "")))
                .hasMessage("f.lhe:14: there is no <init> block");
    }

    @Test
    void joinedFilesAreRefusedRatherThanHalfRead() {
        assertThatThrownBy(() -> Sample.of(CLEAN + CLEAN)).hasMessageContaining("a second Les Houches file");
        assertThatThrownBy(() -> Sample.of(HEAD + EVENT + CLEAN)).hasMessageContaining("a second Les Houches file");
    }

    @Test
    void aCutAnywhereInsideAnEventIsSaidToBeOne() {
        for (int kept = 1; kept < EVENT.length() - 1; kept++) {
            String text = HEAD + EVENT + EVENT.substring(0, kept);
            assertThatThrownBy(() -> Sample.of(text))
                    .as(text)
                    .hasMessage("f.lhe:" + text.lines().count()
                            + ": the file is cut short inside event 2; 1 event before it is whole");
        }
    }

    @Test
    void limitsAreRefusedByName() {
        assertThatThrownBy(() -> Sample.of("<LesHouchesEvents>\n" + ("x".repeat(999) + "\n").repeat(9000)))
                .hasMessageContaining("more characters before the end of <init> than the limit of 8388608");
        assertThatThrownBy(() -> Sample.of(CLEAN.replace("<rwgt>", "<weights>" + "1 ".repeat(20_001))))
                .hasMessageContaining("more weights than the limit of 20000");
        assertThatThrownBy(() -> Sample.of(CLEAN.replace("<rwgt>", "<a>".repeat(1_500_000))))
                .hasMessageContaining("more characters of comments in an event than the limit");
        String everyoneIsAMother = "22 1 1 2000 0 0 0 0 1 1 0 0 9\n".repeat(2000);
        assertThatThrownBy(() -> Sample.of(HEAD + "<event>\n2000 1 1 1 1 1\n" + everyoneIsAMother))
                .hasMessageContaining("more links to mothers than the limit of 1000000");
    }

    @Test
    void mutatedFilesAreReadOrRefusedWithALine() {
        String rich = CLEAN.replace(
                        "<rwgt>", "#pdf 2 -2 0.1 0.1 91 0.5 0.5\n#ladders 1 0 0\n<scales pt_start_3=\"5\"/>\n<rwgt>")
                .replace("</init>", "<generator name='a' version='1'>b</generator>\n</init>");
        int refused = 0;
        for (int seed = 0; seed < 5000; seed++) {
            try {
                Sample sample = Sample.of(Mutations.of(rich, seed));
                for (Event event : sample.events()) {
                    assertThat(event.weightCount())
                            .isEqualTo(sample.run().weightNames().size());
                    assertThat(event.particles().size()).isGreaterThanOrEqualTo(event.hardProcessSize());
                    Soundness.problems(event, 1e-6);
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).matches("f\\.lhe:\\d+: .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 4500);
    }
}
