package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.Totals;
import org.laddermc.histo.conventions.RivetNames;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** Rivet 4 and YODA's tools on our events and histograms, and our tools on theirs. */
class RivetTest {
    /** YODA writes seven digits, and each merge rounds again. */
    private static final double ROUNDING = 1e-5;

    private static final String Z_ANALYSES = "ATLAS_2019_I1768911,ATLAS_2015_I1408516,CDF_2000_S4155203";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void install() throws Exception {
        shell = Installed.in(folder).inside("hep");
    }

    /** Makes run1 and run2, of different sizes, as YODA and HepMC, and merges them into ours.yoda. */
    private void twoRuns(String settings) throws Exception {
        shell.with("SETTINGS", settings).output("""
                for n in 1 2; do
                    ./laddermc generate samples/z-13tev.yaml $SETTINGS --set variations.scales=true --seed $n \
                        --events ${n}000 --out run$n.yoda --out run$n.hepmc
                done
                ./laddermc merge run1.yoda run2.yoda --out ours.yoda
                """);
    }

    private HistogramSet read(String name) {
        return HistogramFiles.read(folder.resolve(name));
    }

    /** Compares each bin and weight of the shared results whose paths match; returns how many are filled. */
    private int agreeing(String ourFile, String theirFile, String paths) {
        return agreeing(ourFile, theirFile, paths, Integer.MAX_VALUE);
    }

    private int agreeing(String ourFile, String theirFile, String paths, int weights) {
        HistogramSet ours = read(ourFile);
        HistogramSet theirs = read(theirFile);
        assertThat(theirs.weightNames()).hasSameSizeAs(ours.weightNames());
        int filled = 0;
        for (Item their : theirs.results()) {
            String analysis = their.path().split("[/:]", -1)[1];
            String path = their.path().replaceFirst("/[^/]*", "/" + RivetNames.ours(analysis));
            Item our = ours.find(path).or(() -> ours.find(their.path())).orElse(null);
            if (our == null || !path.matches(paths)) {
                continue;
            }
            for (int stream = 0; stream < Math.min(weights, ours.weightNames().size()); stream++) {
                int other = stream == 0
                        ? 0
                        : theirs.weightNames().indexOf(ours.weightNames().get(stream));
                double[] expected = values(our.content().points(stream));
                double[] found = values(their.content().points(other));
                assertThat(found).as(path).hasSameSizeAs(expected);
                for (int bin = 0; bin < expected.length; bin++) {
                    assertThat(found[bin])
                            .as("%s, weight %s, bin %s", path, stream, bin)
                            .isCloseTo(expected[bin], within(ROUNDING * Math.abs(expected[bin]) + 1e-12));
                }
            }
            filled += our.content().points(0).stream()
                            .anyMatch(point -> point.measured().value() > 0)
                    ? 1
                    : 0;
        }
        return filled;
    }

    private double firstBin(String file, String path, int stream) {
        return values(read(file).find(path).orElseThrow().content().points(stream))[0];
    }

    private static double[] values(List<Point> points) {
        return points.stream()
                .mapToDouble(point -> point.measured().value())
                .filter(Double::isFinite)
                .toArray();
    }

    @Test
    void itsAnalysesOfTheZGiveOurBins() throws Exception {
        shell.output("""
                ./laddermc generate samples/z-13tev.yaml --events 8000 --set variations.scales=true --out ours.yoda \
                    --analysis ATLAS_2017_I1514251,ATLAS_2019_I1768911,CDF_2000_I505738 --out z.hepmc
                rivet -q --ignore-beams -a ATLAS_2017_I1514251:LMODE=EL,ATLAS_2019_I1768911,CDF_2000_I505738 \
                    -o rivet.yoda z.hepmc
                """);

        assertThat(agreeing("ours.yoda", "rivet.yoda", "/ATLAS_2017.*")).isGreaterThanOrEqualTo(5);
        assertThat(agreeing("ours.yoda", "rivet.yoda", "/(ATLAS_2019|CDF).*")).isEqualTo(3);
    }

    /** Rivet's x neglects the proton's mass and ours does not, so both get a proton without one. */
    @Test
    void itsDijetsGiveOurBins() throws Exception {
        shell.output("""
                ./laddermc generate samples/dis-hera.yaml --events 8000 --out massive.hepmc
                awk '$1 == "P" && $4 == 2212 && $10 == 4 { $7 = -$8; $9 = 0 } 1' massive.hepmc > ep.hepmc
                ./laddermc analyse ep.hepmc --analysis ZEUS_2010_I875006 --out ours.yoda
                rivet -q -a ZEUS_2010_I875006 -o rivet.yoda ep.hepmc
                """);

        assertThat(agreeing("ours.yoda", "rivet.yoda", ".*")).isEqualTo(18);
    }

    @Test
    void theSampleScriptKeepsTheVariations() throws Exception {
        shell.output("""
                settings="--events 1000 --set variations.scales=true"
                PATH=$PWD:$PATH samples/rivet/z-pt.sh $settings
                ./laddermc generate samples/z-13tev.yaml $settings --analysis ATLAS_2019_I1768911 --out ours.yoda
                """);

        assertThat(read("laddermc.yoda").weightNames()).hasSize(7);
        assertThat(agreeing("ours.yoda", "laddermc.yoda", ".*")).isEqualTo(2);
        assertThat(Files.size(folder.resolve("rivet-plots/ATLAS_2019_I1768911/d27-x01-y01.pdf")))
                .isPositive();
    }

    @Test
    void theirToolsMergeOurFilesAsWeDo() throws Exception {
        twoRuns("--analysis MC_XS,MC_Z,ATLAS_2016_I1502620,ATLAS_2017_I1514251,CDF_2009_I856131," + Z_ANALYSES);
        shell.output("""
                yodamerge -q -o yodamerge.yoda run1.yoda run2.yoda
                rivet-merge -e -o rivet-merge.yoda run1.yoda run2.yoda
                """);

        assertThat(agreeing("ours.yoda", "yodamerge.yoda", "/(MC_XS|ATLAS_201[679]|CDF|MC_Z/(pt|mass|A0)).*"))
                .isGreaterThan(20);
        assertThat(agreeing("ours.yoda", "rivet-merge.yoda", "/ATLAS_2015.*")).isGreaterThan(15);
        assertThat(agreeing("ours.yoda", "rivet-merge.yoda", "/ATLAS_201[679].*"))
                .isGreaterThan(6);
        assertThat(agreeing("ours.yoda", "rivet-merge.yoda", "/CDF_2000.*|/MC_XS/pmXS"))
                .isEqualTo(2);
        String rapidity = "/CDF_2009_I856131/d02-x01-y01";
        double central = firstBin("ours.yoda", rapidity, 0);
        assertThat(firstBin("rivet-merge.yoda", rapidity, 0)).isCloseTo(central, within(ROUNDING * central));
    }

    @Test
    void rivetMergeMakesOurAsymmetry() throws Exception {
        twoRuns("--set process=w+ --set mass=60,100 --set beams=p,pbar --set energies=1.96TeV"
                + " --analysis D0_2008_S7837160");
        shell.output("rivet-merge -e -o rivet-merge.yoda run1.yoda run2.yoda");

        assertThat(agreeing("ours.yoda", "rivet-merge.yoda", "/D0.*")).isEqualTo(3);
    }

    @Test
    void weMergeItsFilesAsItDoes() throws Exception {
        twoRuns("--analysis MC_XS");
        shell.with("ANALYSES", Z_ANALYSES).output("""
                for n in 1 2; do
                    rivet -q --ignore-beams -a $ANALYSES,CDF_2009_I856131,MC_XS -o rivet$n.yoda run$n.hepmc
                done
                rivet-merge -e -o rivet-merge.yoda rivet1.yoda rivet2.yoda
                ./laddermc merge rivet1.yoda rivet2.yoda --out merged.yoda
                rivet-merge -o rivet-sum.yoda rivet1.yoda rivet2.yoda
                ./laddermc merge --add rivet1.yoda rivet2.yoda --out sum.yoda
                """);

        Totals merged = read("merged.yoda").totals().orElseThrow();
        double picobarns = read("ours.yoda").totals().orElseThrow().crossSection();
        assertThat(merged.events()).isEqualTo(3000);
        assertThat(merged.crossSection()).isCloseTo(picobarns, within(ROUNDING * picobarns));
        assertThat(agreeing("rivet-merge.yoda", "merged.yoda", "/(ATLAS|CDF|MC_XS/(N|pm)).*"))
                .isGreaterThan(20);
        // In a sum, rivet-merge's variations are not quite the sums of the files' own, as ours are.
        assertThat(agreeing("rivet-sum.yoda", "sum.yoda", "/(ATLAS|CDF|MC_XS/pmXS).*", 1))
                .isGreaterThan(20);
        String pt = "/ATLAS_2015_I1408516/d39-x01-y01";
        double sum = firstBin("rivet1.yoda", pt, 1) + firstBin("rivet2.yoda", pt, 1);
        assertThat(firstBin("sum.yoda", pt, 1)).isPositive().isCloseTo(sum, within(ROUNDING * sum));
    }
}
