package org.laddermc.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.RunInfo;
import org.laddermc.event.Scattering;
import org.laddermc.histo.HistogramSet;

/** Hand-made events and runs. */
public final class Events {
    private static final Scattering UNKNOWN = new Scattering(0, 0, 0, 0, null, null);

    private Events() {}

    /** Returns a massless momentum. */
    public static FourVector at(double pt, double eta, double phi) {
        return new FourVector(pt * Math.cos(phi), pt * Math.sin(phi), pt * Math.sinh(eta), pt * Math.cosh(eta));
    }

    public static Particle particle(int id, int status, FourVector momentum, Integer... parents) {
        return Particle.colourless(id, status, momentum, 0, List.of(parents));
    }

    public static Particle out(int id, double pt, double eta, double phi) {
        return particle(id, Particle.FINAL, at(pt, eta, phi));
    }

    public static Event event(Particle... particles) {
        return weighted(new double[] {1}, particles);
    }

    public static Event weighted(double[] weights, Particle... particles) {
        return Event.ofParticles(1, weights, UNKNOWN, List.of(particles));
    }

    public static RunInfo run(Beams beams, String... weightNames) {
        List<String> names = weightNames.length == 0 ? List.of(RunInfo.NOMINAL) : List.of(weightNames);
        return new RunInfo(beams, null, names, 0, List.of(), "");
    }

    public static Beams pp(double energy) {
        return new Beams(Pdg.PROTON, Pdg.PROTON, energy / 2, energy / 2);
    }

    /** Runs a built-in analysis on events whose weights are their cross sections in picobarns. */
    public static HistogramSet analyse(String name, Beams beams, Event... events) {
        AnalysisRun run = new AnalysisRun(List.of(Analyses.named(name)), run(beams));
        run.prepare(List.of(events)).append();
        return run.finish(
                new CrossSection(Stream.of(events).mapToDouble(Event::weight).sum(), 0));
    }

    /** Returns what is plotted in the bin that holds {@code x}. */
    public static double valueAt(HistogramSet set, String path, double x) {
        return set.find(path).orElseThrow().content().points(0).stream()
                .filter(point -> point.x().low() <= x && x < point.x().high())
                .findFirst()
                .orElseThrow()
                .measured()
                .value();
    }

    /** Returns the last parts of the paths of the results that are not zero or undefined everywhere. */
    public static List<String> filled(HistogramSet set) {
        return set.results().stream()
                .filter(item -> item.content().points(0).stream()
                        .anyMatch(point -> Math.abs(point.measured().value()) > 0))
                .map(item -> item.path().substring(item.path().lastIndexOf('/') + 1))
                .toList();
    }
}
