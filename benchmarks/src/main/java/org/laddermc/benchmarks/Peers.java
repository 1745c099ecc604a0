package org.laddermc.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Times installed peers on one core. The libraries are timed through the small programs in {@code benchmarks/peers}.
 *
 * @param sources that folder
 */
record Peers(Workshop shop, Path sources) {
    /** Measures POWHEG's events per CPU second for the process of {@code powheg-PROCESS.input}. */
    DoubleSupplier powheg(Path program, String process, int lhapdfId) {
        String name = "powheg-" + process;
        List<Path> cards = List.of(sources.resolve(name + ".input"), sources.resolve("powheg.input"));
        return new Powheg(shop, program.toAbsolutePath(), cards, shop.file(name), lhapdfId);
    }

    /** Measures Sherpa's events per CPU second after its set-up, which stays in {@code kept} if that is given. */
    DoubleSupplier sherpa(Path prefix, @Nullable Path kept, String set) {
        Path folder = (kept == null ? shop.file("sherpa") : kept.toAbsolutePath()).resolve(set);
        return new Sherpa(shop, prefix.toAbsolutePath().resolve("bin"), sources, folder, set);
    }

    /** Measures Pythia's events per second. */
    DoubleSupplier pythia(Path prefix) {
        String settings =
                prefix.toAbsolutePath().resolve("share/Pythia8/xmldoc").toString();
        return figure(0, "time_pythia", prefix, List.of("-lpythia8", "-ldl", "-lz", "-pthread"), settings);
    }

    /** Measures LHAPDF's nanoseconds for one flavour (figure 0) or for all (1). */
    DoubleSupplier lhapdf(int figure, Path prefix, String set) {
        return figure(figure, "time_lhapdf", prefix, List.of("-lLHAPDF"), set);
    }

    /** Measures HepMC3's MB/s, written (figure 0) or read (1). */
    DoubleSupplier hepmc(int figure, Path prefix, String file) {
        return figure(figure, "time_hepmc", prefix, List.of("-lHepMC3"), file, "copy.hepmc");
    }

    /** Measures one of the figures that a program prints. The first measurement compiles it. */
    private DoubleSupplier figure(int figure, String name, Path prefix, List<String> libraries, String... arguments) {
        Path home = prefix.toAbsolutePath();
        List<String> compile = List.of(
                "g++",
                "-O2",
                "-std=c++17",
                sources.resolve(name + ".cc").toString(),
                "-o",
                name,
                "-I" + home.resolve("include"),
                "-L" + home.resolve("lib"),
                "-Wl,-rpath," + home.resolve("lib"));
        return () -> {
            if (!Files.exists(shop.file(name))) {
                shop.run(Workshop.join(compile, libraries));
            }
            List<String> command = Workshop.join(List.of("./" + name), List.of(arguments));
            return Double.parseDouble(shop.words(Workshop.onOneCore(command)).get(figure));
        };
    }
}
