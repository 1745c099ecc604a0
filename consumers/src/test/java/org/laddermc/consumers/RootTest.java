package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.histo.Binned;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** ROOT and uproot on the trees and histograms of a run and of its two shards. */
class RootTest {
    @TempDir
    static Path folder;

    private static Shell shell;
    private static HistogramSet whole;
    private static Binned pt;

    @BeforeAll
    static void generate() throws Exception {
        shell = Installed.in(folder).inside("hep");
        shell.output("""
                run="./laddermc generate samples/z-13tev.yaml --events 2000 --set variations.scales=true \
                    --analysis MC_Z"
                $run --out z.yoda
                for k in 1 2; do $run --shard $k/2 --out tree$k.root --out sums$k.yoda --out plots$k.histos.root; done
                ./laddermc merge sums*.yoda --out z.histos.root
                hadd z.root tree*.root
                hadd added.root plots*.histos.root
                """);
        whole = HistogramFiles.read(folder.resolve("z.yoda"));
        pt = (Binned) whole.find("/MC_Z/pt").orElseThrow().content();
    }

    /** Returns the cross section between two edges of the pT histogram. */
    private static double picobarns(double low, double high) {
        return pt.points(0).stream()
                .filter(point -> point.x().value() > low && point.x().value() < high)
                .mapToDouble(point -> point.measured().value() * 2 * point.x().plus())
                .sum();
    }

    private static List<String> macro(String body) throws Exception {
        Files.writeString(folder.resolve("check.C"), "void check() {\nstd::cout.precision(12);\n" + body + "}\n");
        return shell.output("root -l -b -q check.C")
                .lines()
                .filter(line -> line.startsWith("= "))
                .map(line -> line.substring(2))
                .toList();
    }

    private static void assertNumber(String text, double expected) {
        assertThat(Double.parseDouble(text)).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void theMacroAndRDataFrameReadTreesThatHaddJoined() throws Exception {
        String printed = shell.output("root -l -b -q 'samples/root/boson_pt.C(\"z.root\")'");
        List<String> found = macro("""
                TFile file("z.root");
                double unit = file.Get<TParameter<double>>("cross_section_pb")->GetVal()
                    / file.Get<TParameter<double>>("sum_of_weights")->GetVal();
                ROOT::RDataFrame events("events", "z.root");
                std::cout << "= " << *events.Count()
                    << "\\n= " << unit * *events.Filter("boson_pt < 10").Sum<double>("weight")
                    << "\\n= " << file.Get<TTree>("events")->Draw("particle_id",
                        "particle_status == 1 && particle_id == 21 "
                        "&& lepton1_pt > 25 && abs(lepton1_eta) < 2.5", "goff")
                        / double(*events.Filter("lepton1_pt > 25 && std::abs(lepton1_eta) < 2.5").Count()) << "\\n";
                """);

        assertThat(found.get(0)).isEqualTo("2000");
        assertNumber(found.get(1), picobarns(0, 10));
        assertThat(Double.parseDouble(printed.substring(printed.lastIndexOf(':') + 1)))
                .as("gluons per event")
                .isCloseTo(Double.parseDouble(found.get(2)), withinPercentage(1e-3));
        assertThat(folder.resolve("boson_pt.pdf")).isNotEmptyFile();
    }

    @Test
    void histogramsHoldSumsAndDensitiesUnderTrueTitles() throws Exception {
        List<String> found =
                macro("""
                TFile file("z.histos.root");
                for (std::string name : {"pt", "pt_density", "pt_density[WEIGHT]"}) {
                    auto histogram = file.Get<TH1D>(("MC_Z/" + name).c_str());
                    std::cout << "= " << histogram->GetBinContent(3) << "\\n= " << histogram->GetBinError(3)
                        << "\\n= " << histogram->GetYaxis()->GetTitle() << "\\n";
                }
                for (auto key : *file.GetDirectory("MC_Z")->GetListOfKeys())
                    std::cout << "= " << key->GetTitle() << "\\n";
                """.replace("WEIGHT", whole.weightNames().get(1).replace('/', '_')));

        Point plotted = pt.points(0).get(2);
        assertNumber(found.get(0), pt.sumW(3, 0));
        assertThat(found.get(2)).isEqualTo("#sigma per bin [pb]");
        assertNumber(found.get(3), plotted.measured().value());
        assertNumber(found.get(4), plotted.measured().plus());
        assertNumber(found.get(6), pt.points(1).get(2).measured().value());
        assertThat(List.of(found.get(5), found.get(8))).containsOnly("d#sigma/dp_{T} [pb/GeV]");
        assertThat(found)
                .allMatch(line -> line.matches("\\p{ASCII}*"))
                .anyMatch(line -> line.contains("Collins-Soper"));
    }

    @Test
    void inspectTellsThatHaddHasAddedHistograms() throws Exception {
        assertThat(shell.output("./laddermc inspect added.root 2>&1")).contains("each is 2 times too large");
        assertThat(shell.output("./laddermc inspect z.histos.root 2>&1")).doesNotContain("too large");
    }

    @Test
    void uprootReadsTreesAndHistograms() throws Exception {
        String first = shell.output("python samples/root/boson_pt.py z.root")
                .lines()
                .findFirst()
                .orElseThrow();
        String[] bins = shell.output("""
                python -c 'import uproot; f = uproot.open("z.histos.root")
                print(f["MC_Z/pt"].values()[2], f["MC_Z/pt_density"].values()[2])'
                """).strip().split(" ", -1);

        assertThat(first).startsWith("  0 to  10 GeV: ");
        assertThat(Double.parseDouble(first.replaceAll(".*: | pb/GeV", "")))
                .isCloseTo(picobarns(0, 10) / 10, withinPercentage(0.1));
        assertNumber(bins[0], pt.sumW(3, 0));
        assertNumber(bins[1], pt.points(0).get(2).measured().value());
    }
}
