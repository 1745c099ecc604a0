package org.laddermc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times LadderMC beside the peers that are installed, and prints the ratios. */
@Command(
        name = "benchmarks/run",
        showDefaultValues = true,
        sortOptions = false,
        description =
                "Times Z production at 13 TeV beside installed peers. Needs Linux's taskset, and g++ for the peers.")
public final class WholeRuns implements Callable<Integer> {
    private static final String Z = "z";
    private static final double[] ABSENT = {Double.NaN, Double.NaN};

    @Option(names = "--pdf", paramLabel = "SET", description = "The PDF set; POWHEG and LHAPDF need an installed one.")
    private String set = "builtin";

    @Option(names = "--powheg", paramLabel = "FILE", description = "The pwhg_main of POWHEG BOX V2's Z process.")
    private @Nullable Path powheg;

    @Option(names = "--pythia", paramLabel = "DIR", description = "The folder with Pythia 8's include, lib and share.")
    private @Nullable Path pythia;

    @Option(names = "--lhapdf", paramLabel = "DIR", description = "The folder with LHAPDF 6's include and lib.")
    private @Nullable Path lhapdf;

    @Option(names = "--hepmc", paramLabel = "DIR", description = "The folder with HepMC3's include and lib.")
    private @Nullable Path hepmc;

    @Option(
            names = "--events",
            paramLabel = "N",
            description = "The size of a timed run; a million events take 1.5 GB.")
    private long events = 2_000_000;

    @Option(names = "--repeats", paramLabel = "N", description = "The number of runs of which the median is taken.")
    private int repeats = 3;

    @Option(names = "--help", usageHelp = true, description = "Shows this text.")
    boolean help;

    /** Runs the benchmarks. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new WholeRuns()).execute(args));
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        Path checkout = Path.of(System.getProperty("laddermc.checkout", "")).toAbsolutePath();
        try (Workshop shop = new Workshop()) {
            OwnRuns own = new OwnRuns(shop, checkout, set, events, Math.max(repeats, 1));
            Peers peers = new Peers(shop, checkout.resolve("benchmarks/peers"));
            // The first command builds the program.
            shop.seconds(own.command(Z, 100_000, List.of("--out", "sample.hepmc")));
            System.out.printf(Locale.ROOT, "%-56s %10s %10s %7s%n", "", "LadderMC", "other", "better");
            compareGenerators(own, peers);
            compareLibraries(own, peers);
            compareSettings(own);
            return 0;
        } catch (InputException failure) {
            System.err.println("benchmarks/run: " + failure.getMessage());
            return 2;
        }
    }

    private void compareGenerators(OwnRuns own, Peers peers) throws IOException {
        double[] box =
                powheg == null ? ABSENT : peers.powheg(powheg, Pdf.load(set).lhapdfId());
        double plain = own.rate(Z, true, "--out", "z.lhe");
        rate("unweighted to LHE, one core, /s (POWHEG)", plain, box[1]);
        rate(
                "weighted, no output, one core, /s (Pythia)",
                own.rate(Z, true, "--set=unweighted=false"),
                pythia == null ? Double.NaN : peers.pythia(pythia)[0]);
        time("command to first event, one core, s (POWHEG)", own.firstEvent(true), box[0]);
        time("command to first event, all cores, s", own.firstEvent(false), Double.NaN);
        time(
                "a million events to LHE, all cores, whole command, s",
                own.whole(Z, 1_000_000, false, "--out", "z.lhe"),
                Double.NaN);
        rate("DIS to LHE, one core, /s (Z)", own.rate("dis-nc", true, "--out", "dis.lhe"), plain);
        rate("gg -> H to LHE, one core, /s (Z)", own.rate("h", true, "--out", "h.lhe"), plain);
        rate(
                "with six scale weights, one core, /s (without)",
                own.rate(Z, true, "--set=variations.scales=true", "--out", "z.lhe"),
                plain);
    }

    private void compareLibraries(OwnRuns own, Peers peers) throws IOException, RunnerException {
        double[] calls = lhapdf == null ? ABSENT : peers.lhapdf(lhapdf, set);
        time("PDF call, one flavour, ns (LHAPDF)", own.pdfCall("oneFlavour"), calls[0]);
        time("PDF call, all flavours, ns (LHAPDF)", own.pdfCall("allFlavours"), calls[1]);
        double[] files = hepmc == null ? ABSENT : peers.hepmc(hepmc, "sample.hepmc");
        rate("HepMC3 written, MB/s (HepMC3 C++)", own.hepmcSpeed("write"), files[0]);
        rate("HepMC3 read, MB/s (HepMC3 C++)", own.hepmcSpeed("read"), files[1]);
    }

    private static void compareSettings(OwnRuns own) {
        for (String file : List.of("z.lhe", "z.lhe.gz", "z.lhe.zst")) {
            rate(
                    "two threads to " + file + ", /s (one core)",
                    own.rate(Z, false, "--threads=2", "--out", file),
                    own.rate(Z, true, "--threads=1", "--out", file));
        }
    }

    private static void rate(String what, double ours, double other) {
        row(what, ours, other, ours / other);
    }

    private static void time(String what, double ours, double other) {
        row(what, ours, other, other / ours);
    }

    private static void row(String what, double ours, double other, double ratio) {
        System.out.printf(Locale.ROOT, "%-56s %10s %10s %7s%n", what, shown(ours), shown(other), shown(ratio));
    }

    private static String shown(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%,.0f", value);
    }
}
