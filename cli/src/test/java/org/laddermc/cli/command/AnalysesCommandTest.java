package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.laddermc.cli.Cli;
import org.laddermc.testing.Needs;

class AnalysesCommandTest {
    @Test
    void listsEveryAnalysisThatTheManualDoes() throws IOException {
        Cli result = Cli.run("analyses");
        String manual = Files.readString(Needs.project().resolve("docs/analyses.md"));

        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("MC_XS                Cross section and distribution of the weights\n");
        assertThat(result.out().lines().map(line -> line.substring(0, line.indexOf(' '))))
                .hasSizeGreaterThanOrEqualTo(13)
                .allSatisfy(name -> assertThat(manual).contains("| `" + name + "` |"));
    }

    @Test
    void describesOne() {
        assertThat(Cli.run("analyses", "cdf_2009_i856131")).isEqualTo(new Cli(0, """
                CDF_2009_I856131: Z cross section and rapidity at 1.96 TeV

                arXiv:0908.3914. Electrons dressed within 0.2, without cuts; the pair's mass is 66–116 GeV. The
                rapidity distribution is the mean of the two sides.

                For p pbar at 1960 GeV:
                  /CDF_2009_I856131/d01-x01-y01  Z cross section; $\\sigma$ [pb]
                  /CDF_2009_I856131/d02-x01-y01  Z rapidity; $d\\sigma/dy$ [pb]
                """, ""));
    }

    @Test
    void refusesAnUnknownName() {
        Cli result = Cli.run("analyses", "MC_TOP");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .startsWith("laddermc: there is no analysis 'MC_TOP'; give a .java or .jar file, or one of MC_XS,")
                .hasLineCount(1);
    }
}
