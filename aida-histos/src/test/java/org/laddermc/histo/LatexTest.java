package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.histo.latex.Latex;
import org.laddermc.histo.latex.RootText;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            MC_Z costs 5$ <b> @ MC_Z costs 5$ <b>
            $W\\to e\\nu_e$ $p_\\perp$ @ W #rightarrow e#nu_{e} p_{#perp}
            $\\frac{1}{\\sigma}\\mathrm{d}\\phi^*_\\eta$ [GeV$^{-1}$] @ 1/#sigma d#phi_{#eta}^{*} [GeV^{-1}]
            $\\frac{a-b}{c}$, $\\sqrt{s}$, $p\\bar p$ @ (a-b)/c , #sqrt{s}, p#bar{p}
            $\\left|y_{\\ell\\ell}\\right|$ in \\% @ |y_{ll}| in %
            $E_{\\rm T}^\\text{no jet}\\unknown$ @ E_{T}^{no jet}unknown
            Collins–Soper, p p̄ at Q² in µb⁻ @ Collins-Soper, p #bar{p} at Q^{2} in #mub^{-}
            """)
    void commonTitlesAreUnderstood(String latex, String root) {
        assertThat(RootText.of(latex)).isEqualTo(root);
    }

    @Test
    void noTitleIsRefused() {
        String[] parts = {"$", "{", "}", "_", "^", "\\", "\\frac", "\\bar", "\\text", "\\rm", "x", " ", "\\pT"};
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            String title =
                    random.ints(12, 0, parts.length).mapToObj(p -> parts[p]).collect(Collectors.joining());
            assertThat(Latex.plain("a" + title)).startsWith("a");
        }
        assertThat(Latex.plain("$" + "\\frac{".repeat(100_000) + "$")).hasSizeLessThan(4000);
    }
}
