package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.Prompt;
import org.laddermc.run.outputs.EventFiles;

/** Our Les Houches events, and what a hadroniser made of them. */
record Showered(Sample ours, Sample theirs) {
    /** A whole file. */
    record Sample(List<String> weightNames, List<Event> events, double crossSection) {
        static Sample read(Path file) {
            try (EventSource source = EventFiles.open(file)) {
                List<Event> events = new ArrayList<>();
                for (Event event = source.next(); event != null; event = source.next()) {
                    events.add(event);
                }
                return new Sample(
                        source.run().weightNames(),
                        events,
                        source.crossSection().value());
            }
        }

        /** Returns a weight's sum over the nominal one's. */
        double share(String name) {
            int index = weightNames.indexOf(name);
            return events.stream().mapToDouble(event -> event.weight(index)).sum()
                    / events.stream().mapToDouble(Event::weight).sum();
        }
    }

    static Showered read(Path lhe, Path hepmc) {
        return new Showered(Sample.read(lhe), Sample.read(hepmc));
    }

    /** No event is lost, each ends in hadrons, and each has our weights up to a common factor. */
    void assertWhole() {
        assertThat(theirs.events()).hasSameSizeAs(ours.events());
        assertThat(theirs.weightNames()).hasSizeGreaterThan(1).containsExactlyInAnyOrderElementsOf(ours.weightNames());
        double factor = theirs.events().get(0).weight() / ours.events().get(0).weight();
        for (int i = 0; i < ours.events().size(); i++) {
            for (String name : ours.weightNames()) {
                double given = ours.events().get(i).weight(ours.weightNames().indexOf(name));
                assertThat(theirs.events().get(i).weight(theirs.weightNames().indexOf(name)))
                        .as("%s of event %d", name, i)
                        .isCloseTo(factor * given, withinPercentage(1e-6));
            }
        }
        assertThat(theirs.crossSection())
                .isCloseTo(mean(ours.events().stream().map(Event::weight).toList()), withinPercentage(1e-4));
        assertHadrons();
    }

    void assertHadrons() {
        for (Event event : theirs.events()) {
            assertThat(event.particles())
                    .filteredOn(Particle::isFinal)
                    .noneMatch(particle -> particle.id() == 21 || Math.abs(particle.id()) <= 6)
                    .anyMatch(particle -> Math.abs(particle.id()) > 100);
        }
    }

    /** Returns the mean number of charged pions, kaons and protons with pT above 0.5 GeV within |η| < 2.5. */
    double chargedHadrons() {
        Predicate<Particle> counts = particle -> particle.isFinal()
                && List.of(211, 321, 2212).contains(Math.abs(particle.id()))
                && particle.momentum().pt() > 0.5
                && Math.abs(particle.momentum().eta()) < 2.5;
        return mean(theirs.events().stream()
                .map(event -> (double) event.particles().stream().filter(counts).count())
                .toList());
    }

    /** Returns the mean distance, in GeV, by which the boson has moved in the transverse plane. */
    double kick() {
        List<Double> kicks = new ArrayList<>();
        for (int i = 0; i < theirs.events().size(); i++) {
            kicks.add(boson(theirs.events().get(i))
                    .minus(boson(ours.events().get(i)))
                    .pt());
        }
        return mean(kicks);
    }

    /** Returns the share of events in which the hadroniser has changed the mass of the bare leptons by over 10 MeV. */
    double radiatedAgain() {
        List<Double> changed = new ArrayList<>();
        for (int i = 0; i < theirs.events().size(); i++) {
            double shift =
                    pairMass(theirs.events().get(i)) - pairMass(ours.events().get(i));
            changed.add(Math.abs(shift) > 0.01 ? 1.0 : 0.0);
        }
        return mean(changed);
    }

    private static double pairMass(Event event) {
        return Prompt.pair(Prompt.among(event.particles())).stream()
                .map(Particle::momentum)
                .reduce(FourVector.ZERO, FourVector::plus)
                .mass();
    }

    static double mean(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** Returns the momentum of the boson's last copy. */
    static FourVector boson(Event event) {
        return event.particles().stream()
                .filter(particle -> particle.id() == 23 || Math.abs(particle.id()) == 24)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .momentum();
    }
}
