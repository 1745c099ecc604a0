package org.laddermc.gen.internal.partons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.gen.Card;
import org.laddermc.gen.Conservation;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.RandomStream;

class PartonsTest {
    /** At these low scales many systems are too light for their heavy quarks. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "w;lepton=tau;mass=5,6;beams=pbar,p;energies=300,500",
                "dis-cc;beams=p,numubar;energies=900,30;q2=20,30"
            })
    void colourAndMassesKeepTheConservationLaws(String description) {
        Card card = Trials.card(description);
        List<Event> events = Trials.of(card).events(1000).toList();
        assertThat(events).hasSizeGreaterThan(990);
        events.forEach(event -> Conservation.check(event, card));
        assertThat(events.stream()
                        .flatMap(event -> event.hardProcess().stream())
                        .filter(Particle::isFinal))
                .anyMatch(particle -> particle.mass() == 1.5)
                .allMatch(particle -> particle.mass() == Masses.of(particle.id()));
    }

    @Test
    void aGluonEmitsFromEitherOfItsLinesAlike() {
        RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);
        List<Rung> rungs = Stream.of(Splitting.G_QQ, Splitting.G_GG)
                .map(splitting -> new Rung(
                        splitting,
                        splitting == Splitting.G_QQ ? 2 : 21,
                        21,
                        0.5,
                        4,
                        2,
                        0.1,
                        0.2,
                        random.azimuth(),
                        false,
                        Rung.Kind.HIGHER_ORDER))
                .toList();
        Mean onBornLine = new Mean();
        for (int i = 0; i < 2000; i++) {
            List<Outgoing> partons = new ArrayList<>();
            new ColourFlow(random).ladder(2, rungs, partons);
            onBornLine.accept(partons.get(1).antiColour == 501 ? 1 : 0);
        }
        assertThat(onBornLine.value()).isCloseTo(0.5, within(4 * Math.sqrt(0.25 / 2000)));
    }
}
