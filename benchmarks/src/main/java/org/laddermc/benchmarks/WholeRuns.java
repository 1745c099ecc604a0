package org.laddermc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times LadderMC beside the peers that are installed, and prints the ratios. */
@Command(
        name = "benchmarks/run",
        showDefaultValues = true,
        sortOptions = false,
        description = "Times runs at 13 TeV beside installed peers. Needs Linux's taskset, and g++ for the peers.")
public final class WholeRuns implements Callable<Integer> {
    private static final String Z = "z";
    private static final String H = "h";
    private static final String SAMPLE = "sample.hepmc";

    @Option(names = "--pdf", paramLabel = "SET", description = "The PDF set; the peers need an installed one.")
    private String set = "builtin";

    @Option(names = "--members", paramLabel = "SET", description = "A set with error members, such as CT10nlo.")
    private @Nullable String members;

    @Option(names = "--old", paramLabel = "DIR", description = "The checkout of an older LadderMC.")
    private @Nullable Path old;

    @Option(names = "--powheg", paramLabel = "FILE", description = "The pwhg_main of POWHEG BOX V2's Z process.")
    private @Nullable Path powheg;

    @Option(names = "--powheg-h", paramLabel = "FILE", description = "The pwhg_main of its gg_H process.")
    private @Nullable Path powhegHiggs;

    @Option(names = "--pythia", paramLabel = "DIR", description = "The folder with Pythia 8's include, lib and share.")
    private @Nullable Path pythia;

    @Option(names = "--sherpa", paramLabel = "DIR", description = "The folder whose bin has Sherpa 2.2 and scons.")
    private @Nullable Path sherpa;

    @Option(
            names = "--sherpa-setup",
            paramLabel = "DIR",
            description = "Keeps Sherpa's set-up, which takes minutes, for later runs.")
    private @Nullable Path sherpaSetUp;

    @Option(names = "--lhapdf", paramLabel = "DIR", description = "The folder with LHAPDF 6's include and lib.")
    private @Nullable Path lhapdf;

    @Option(names = "--hepmc", paramLabel = "DIR", description = "The folder with HepMC3's include and lib.")
    private @Nullable Path hepmc;

    @Option(
            names = "--events",
            paramLabel = "N",
            description = "The size of a timed run; a million events take 1.5 GB.")
    private long events = 1_000_000;

    @Option(names = "--repeats", paramLabel = "N", description = "The number of rounds of which the median is taken.")
    private int repeats = 3;

    @Option(names = "--only", paramLabel = "PATTERN", description = "Measures only the rows whose name has this.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--help", usageHelp = true, description = "Shows this text.")
    boolean help;

    /** Runs the benchmarks. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new WholeRuns()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        if (events < 5 * OwnRuns.SHORT_RUN) {
            System.err.println("benchmarks/run: --events must be at least " + 5 * OwnRuns.SHORT_RUN);
            return 2;
        }
        Path checkout = Path.of(System.getProperty("laddermc.checkout", "")).toAbsolutePath();
        try (Workshop shop = new Workshop()) {
            OwnRuns own = new OwnRuns(shop, checkout, set);
            OwnRuns older = old == null ? null : new OwnRuns(shop, old.toAbsolutePath(), set);
            if (older != null) {
                older.prepare(SAMPLE);
            }
            own.prepare(SAMPLE);
            Peers peers = new Peers(shop, checkout.resolve("benchmarks/peers"));
            Table table = new Table(only);
            DoubleSupplier whole = own.rate(Z, events, "--out", "z.lhe");
            generators(table, own, whole, peers);
            versions(table, own, whole, older);
            libraries(table, peers);
            for (String file : List.of("z.lhe", "z.lhe.gz", "z.lhe.zst")) {
                table.rate(
                        "two threads to " + file + ", /s of wall time (one)",
                        own.wallRate(2, events, file),
                        own.wallRate(1, events, file));
            }
            table.run(Math.max(repeats, 1));
            return 0;
        } catch (InputException failure) {
            System.err.println("benchmarks/run: " + failure.getMessage());
            return 2;
        }
    }

    private void generators(Table table, OwnRuns own, DoubleSupplier whole, Peers peers) {
        DoubleSupplier box = box(peers, powheg, Z);
        String hardest = "--set=emissions=hardest";
        table.rate("hardest emission to LHE, /s (POWHEG)", own.rate(Z, events, hardest, "--out", "z.lhe"), box);
        table.rate("whole ladders to LHE, /s (POWHEG)", whole, box);
        table.rate(
                "whole ladders to LHE, /s (Sherpa MC@NLO)",
                whole,
                sherpa == null ? null : peers.sherpa(sherpa, sherpaSetUp, set));
        table.rate("hardest emission to .lhe.gz, /s (POWHEG)", own.rate(Z, events, hardest, "--out", "z.lhe.gz"), box);
        table.rate(
                "weighted, no output, /s (Pythia)",
                own.rate(Z, 2 * events, "--set=unweighted=false"),
                pythia == null ? null : peers.pythia(pythia));
        DoubleSupplier higgsBox = box(peers, powhegHiggs, H);
        table.rate("gg -> H, hardest, to LHE, /s (POWHEG)", own.rate(H, events, hardest, "--out", "h.lhe"), higgsBox);
        table.rate("gg -> H, whole ladders, to LHE, /s (POWHEG)", own.rate(H, events, "--out", "h.lhe"), higgsBox);
        table.rate("DIS to LHE, /s (Z)", own.rate("dis-nc", events, "--out", "dis.lhe"), whole);
        table.rate("with photons to LHE, /s (without)", own.rate(Z, events, "--set=qed=true", "--out", "z.lhe"), whole);
    }

    private @Nullable DoubleSupplier box(Peers peers, @Nullable Path program, String process) {
        return program == null
                ? null
                : peers.powheg(program, process, Pdf.load(set).lhapdfId());
    }

    private void versions(Table table, OwnRuns own, DoubleSupplier whole, @Nullable OwnRuns older) {
        table.rate(
                "whole ladders to LHE, /s (old)",
                whole,
                older == null ? null : older.rate(Z, events, "--out", "z.lhe"));
        if (members != null) {
            String[] options = {
                "--set=pdf=" + members,
                "--set=variations.scales=true",
                "--set=variations.pdf-members=true",
                "--analysis=MC_Z",
                "--out",
                "z.yoda"
            };
            table.rate(
                    "MC_Z with scales and members, /s (old)",
                    own.rate(Z, events / 2, options),
                    older == null ? null : older.rate(Z, events / 2, options));
        }
        table.time("the README's run, s of wall time (old)", own.readme(), older == null ? null : older.readme());
        table.time("command to first event, s (old)", own.firstEvent(), older == null ? null : older.firstEvent());
    }

    private void libraries(Table table, Peers peers) {
        List<String> calls = List.of("oneFlavour", "allFlavours");
        List<String> ways = List.of("write", "read");
        for (int i = 0; i < 2; i++) {
            table.time(
                    "PDF call " + calls.get(i) + ", ns (LHAPDF)",
                    Cases.pdfCall(calls.get(i), set),
                    lhapdf == null ? null : peers.lhapdf(i, lhapdf, set));
            table.rate(
                    "HepMC3 " + ways.get(i) + ", MB/s (HepMC3 C++)",
                    Cases.hepmcSpeed(ways.get(i)),
                    hepmc == null ? null : peers.hepmc(i, hepmc, SAMPLE));
        }
    }
}
