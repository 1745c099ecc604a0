package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.io.InputException;

/** A mutated set is read or refused with one line that names its file; nothing else may happen. */
class MutatedSetTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 500);
    private static final List<String> WORDS = List.of(
            "",
            "\n",
            " ",
            "-",
            "0",
            "9",
            ".",
            "e",
            "e99",
            "e-320",
            "e300",
            "nan",
            "---\n",
            "[",
            "]",
            "{",
            "\"",
            "'",
            ":",
            "? ",
            "&a ",
            "*a",
            "!!",
            "!<%zz> ",
            "%YAML 9.9\n",
            "\\U99999999",
            "|9",
            "#",
            ",",
            "\0",
            "é",
            "99999999999");

    @ParameterizedTest
    @ValueSource(strings = {"ipol", "analytic", "ode"})
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void isReadOrRefused(String coupling, @TempDir Path folder) {
        ToySet clean = ToySet.CLEAN.withKeys(
                "AlphaS_Type: " + coupling,
                "AlphaS_OrderQCD: 3",
                "AlphaS_MZ: 0.118",
                "MZ: 91.2",
                "AlphaS_Lambda4: 0.3",
                "NumFlavors: 6",
                "MTop: 173");
        SplittableRandom random = new SplittableRandom(coupling.length());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            ToySet set = random.nextBoolean()
                    ? clean.withInfo(text -> mutate(text, random))
                    : clean.withMember(text -> mutate(text, random));
            try {
                Pdf pdf = set.load(folder);
                for (int point = 0; point < 20; point++) {
                    double q2 = Math.exp(random.nextDouble(-2, 12));
                    pdf.xfAll(Math.exp(random.nextDouble(-10, 0)), q2, new double[Pdf.PARTONS]);
                    assertThat(pdf.alphaS(q2)).as(set.info()).isNotNaN();
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("\n");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(set.toString(), e);
            }
        }
        assertThat(refused).isBetween(ROUNDS / 5, ROUNDS * 9 / 10);
    }

    private static String mutate(String clean, SplittableRandom random) {
        StringBuilder text = new StringBuilder(clean);
        for (int edits = random.nextInt(1, 3); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(60));
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(from);
                case 1 -> text.delete(from, to);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                default -> text.replace(from, from + random.nextInt(2), WORDS.get(random.nextInt(WORDS.size())));
            }
        }
        return text.toString();
    }
}
