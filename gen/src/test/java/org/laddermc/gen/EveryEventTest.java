package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;

/** Conservation laws, in both views of the events of random cards. */
class EveryEventTest {
    @Property(tries = 16, seed = "1", shrinking = ShrinkingMode.OFF)
    void drellYanEventsAreSound(@ForAll Random random) {
        double energy1 = 100 * Math.pow(500, random.nextDouble());
        double energy2 = random.nextBoolean() ? energy1 : 100 * Math.pow(500, random.nextDouble());
        double low = 10 * Math.pow(0.14 * Math.sqrt(energy1 * energy2), random.nextDouble());
        double high = low * (1 + 10 * random.nextDouble());
        Card card = common(pick(random, "z", "w+", "w-", "w"), random)
                .with("beams", List.of(pick(random, "p", "pbar", "n", "Pb208"), pick(random, "p", "pbar", "d")))
                .with("energies", List.of(energy1, energy2))
                .with("mass", List.of(low, high))
                .with("lepton", pick(random, "e", "mu", "tau", "e,tau"))
                .with("emissions", pick(random, "all", "all", "hardest"))
                .with(pick(random, "ladder.intrinsic-kt", "ladder.boson-kt"), 5 * random.nextDouble());
        Trials.of(card).events(1500).forEach(event -> {
            Conservation.check(event, card);
            List<Particle> record = event.hardProcess();
            FourVector pair = record.get(3).momentum().plus(record.get(4).momentum());
            assertThat(pair.minus(record.get(2).momentum()).p()).isLessThan(1e-9 * pair.e());
            assertThat(record.get(2).mass()).isBetween(low, high);
        });
    }

    @Property(tries = 14, seed = "3", shrinking = ShrinkingMode.OFF)
    void higgsEventsAreSound(@ForAll Random random) {
        String process = pick(random, "h", "h", "h", "h", "zh", "w+h", "w-h", "wh");
        double energy1 = 200 * Math.pow(250, random.nextDouble());
        double energy2 = random.nextBoolean() ? energy1 : 200 * Math.pow(250, random.nextDouble());
        double mass = 20 * Math.pow(Math.min(0.05 * Math.sqrt(energy1 * energy2), 250), random.nextDouble());
        double low = 4 * Math.pow(25, random.nextDouble());
        double high = low * (1 + 10 * random.nextDouble());
        Card lone = common(process, random)
                .with("beams", List.of(pick(random, "p", "pbar", "n", "Pb208"), pick(random, "p", "pbar", "d")))
                .with("energies", List.of(energy1, energy2))
                .with("higgs.mass", mass)
                .with("emissions", pick(random, "all", "all", "hardest"))
                .with(pick(random, "ladder.intrinsic-kt", "ladder.boson-kt"), 5 * random.nextDouble());
        boolean alone = process.equals("h");
        Card card = alone ? lone : lone.with("mass", List.of(low, high)).with("lepton", pick(random, "e", "mu", "tau"));
        assertThat(Trials.of(card).events(1000)).hasSizeGreaterThan(900).allSatisfy(event -> {
            Conservation.check(event, card);
            List<Particle> record = event.hardProcess();
            assertThat(record.stream()
                            .filter(one -> one.id() == Pdg.HIGGS && one.isFinal())
                            .map(Particle::mass))
                    .containsExactly(mass);
            assertThat(record.get(2).mass()).isBetween(alone ? mass : low, alone ? mass : high);
        });
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void disEventsAreSoundAndKeepTheirXAndQ2(@ForAll Random random) {
        String lepton = pick(random, "e-", "e+");
        boolean leptonFirst = random.nextBoolean();
        double leptonEnergy = 10 * Math.pow(10, random.nextDouble());
        double hadronEnergy = 40 * Math.pow(200, random.nextDouble());
        double low = 4 * Math.pow(0.3 * leptonEnergy * hadronEnergy, random.nextDouble());
        Card card = common(pick(random, "dis-nc", "dis-cc"), random)
                .with("beams", leptonFirst ? List.of(lepton, "p") : List.of("p", lepton))
                .with(
                        "energies",
                        leptonFirst ? List.of(leptonEnergy, hadronEnergy) : List.of(hadronEnergy, leptonEnergy))
                .with("q2", List.of(low, 100 * low));
        // x is a share of the hadron's light-cone momentum.
        double half = (hadronEnergy + Math.sqrt(hadronEnergy * hadronEnergy - Pdg.PROTON_MASS * Pdg.PROTON_MASS)) / 2;
        FourVector hadron = new FourVector(0, 0, leptonFirst ? -half : half, half);
        Trials.of(card).events(1500).forEach(event -> {
            Conservation.check(event, card);
            List<Particle> record = event.hardProcess();
            FourVector q = record.get(leptonFirst ? 0 : 1)
                    .momentum()
                    .minus(record.get(2).momentum());
            Scattering.Partons sampled = event.scattering().partons();
            assertThat(-q.mass2()).isCloseTo(sampled.scale() * sampled.scale(), withinPercentage(1e-6));
            assertThat(-q.mass2() / (2 * hadron.dot(q)))
                    .isCloseTo(leptonFirst ? sampled.x2() : sampled.x1(), withinPercentage(1e-6));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z;beams=p,d;energies=800,0;mass=4,9;lepton=tau,nu",
                "z;beams=W184,pi-;energies=0,252;mass=4,9;pdf=builtin,PION",
                "w;beams=pi+,n;energies=300,300;pdf=PION,builtin;emissions=hardest",
                "dis-cc;beams=numu,Fe56;energies=300,0;q2=1,1000",
                "dis-cc;beams=n,nutaubar;energies=0,100;q2=4,1000",
                "dis-nc;beams=nuebar,He3;energies=1000,0;q2=4,1000",
                "dis-nc;beams=mu-,pi-;energies=160,0;q2=2,100;pdf=PION"
            })
    void eventsOfOtherBeamsAreSound(String description, @TempDir Path folder) {
        Card card = Trials.card(description.replace("PION", ToySets.pion(folder)));
        assertThat(Trials.of(card)
                        .events(3000)
                        .peek(event -> Conservation.check(event, card))
                        .count())
                .isGreaterThan(2500);
    }

    private static Card common(String process, Random random) {
        return Card.of(process)
                .with("seed", random.nextInt(1000))
                .with("order", pick(random, "nlo", "nlo", "lo"))
                .with("negative-pdfs", pick(random, "zero", "keep"))
                .with("ladder.kt-cut", 0.7 + 2 * random.nextDouble());
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
