package org.laddermc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Times installed peers on one core. The libraries are timed through the small programs in {@code benchmarks/peers}.
 *
 * @param sources that folder
 */
record Peers(Workshop shop, Path sources) {
    private static final int POWHEG_EVENTS = 60_000;

    /** Returns the seconds to POWHEG's first event, then its events per second once its grids exist. */
    double[] powheg(Path program, int lhapdfId) throws IOException {
        double setUp = powhegSeconds(program, lhapdfId, 1);
        double restart = powhegSeconds(program, lhapdfId, 1);
        return new double[] {setUp, POWHEG_EVENTS / (powhegSeconds(program, lhapdfId, POWHEG_EVENTS) - restart)};
    }

    private double powhegSeconds(Path program, int lhapdfId, int events) throws IOException {
        String settings = "numevts " + events + "\nlhans1 " + lhapdfId + "\nlhans2 " + lhapdfId + "\n";
        Files.writeString(shop.file("powheg.input"), Files.readString(sources.resolve("powheg.input")) + settings);
        shop.delete("pwgevents.lhe");
        return shop.seconds(Workshop.onOneCore(List.of(program.toAbsolutePath().toString())));
    }

    /** Returns Pythia's events per second. */
    double[] pythia(Path prefix) throws IOException {
        String settings =
                prefix.toAbsolutePath().resolve("share/Pythia8/xmldoc").toString();
        return run("time_pythia", prefix, List.of("-lpythia8", "-ldl", "-lz", "-pthread"), settings);
    }

    /** Returns LHAPDF's nanoseconds for one flavour and for all. */
    double[] lhapdf(Path prefix, String set) throws IOException {
        return run("time_lhapdf", prefix, List.of("-lLHAPDF"), set);
    }

    /** Returns HepMC3's MB/s, written and read. */
    double[] hepmc(Path prefix, String file) throws IOException {
        return run("time_hepmc", prefix, List.of("-lHepMC3"), file, "copy.hepmc");
    }

    private double[] run(String name, Path prefix, List<String> libraries, String... arguments) throws IOException {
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
        shop.seconds(Workshop.join(compile, libraries));
        return shop.words(Workshop.onOneCore(Workshop.join(List.of("./" + name), List.of(arguments)))).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
