package org.laddermc.event.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Records;
import org.laddermc.event.checks.Soundness;

class CollisionTest {
    @Property(seed = "1", tries = 300)
    void remnantsBalanceAnyPartonAndKick(
            @ForAll @IntRange(min = 1, max = 5) int flavour,
            @ForAll boolean antiquark,
            @ForAll boolean antiproton1,
            @ForAll boolean antiproton2,
            @ForAll @DoubleRange(min = 91, max = 50_000) double energy,
            @ForAll @DoubleRange(min = -20, max = 20) double kick) {
        Beams beams = new Beams(antiproton1 ? -2212 : 2212, antiproton2 ? -2212 : 2212, energy, 980);
        Event event =
                Records.event(Records.compton(antiquark ? -flavour : flavour), new Collision(beams, kick, kick / 2));
        assertThat(Soundness.problems(event, 1e-9)).isEmpty();
        assertThat(event.particles().subList(0, 2)).extracting(Particle::status).containsOnly(Particle.BEAM);
    }

    /** A lepton beam leaves a prompt particle, and a beam near 91 GeV lacks the energy for a kick. */
    @Property(seed = "1", tries = 200)
    void shortCutsGiveTheLeptonsAndBosonsOfTheWholeCollision(
            @ForAll @IntRange(max = 3) int beam,
            @ForAll @DoubleRange(min = 0, max = 200) double energy,
            @ForAll @DoubleRange(min = -20, max = 20) double kick) {
        int id = List.of(2212, -211, 1_000_822_080, 11).get(beam);
        Event event = Records.event(Records.compton(2), new Collision(new Beams(id, 2212, energy, 100), kick, 1));
        assertThat(Prompt.of(event)).hasSizeGreaterThan(1).isEqualTo(Prompt.among(event.particles()));
        assertThat(seenByCuts(HardProcess.forCuts(event))).contains(23).isEqualTo(seenByCuts(event.particles()));
    }

    /** Returns the code and momentum of each boson and lepton, and the momentum of the boson that it comes from. */
    private static List<Object> seenByCuts(List<Particle> record) {
        return record.stream()
                .filter(one -> one.status() == Particle.RESONANCE || (one.isFinal() && Prompt.isLepton(one.id())))
                .flatMap(one -> Stream.<Object>of(
                        one.id(), one.momentum(), LeptonLevel.boson(one, record).map(Particle::momentum)))
                .toList();
    }

    @Test
    void theKickKeepsMassAndRapidityAndCanBeUndone() {
        List<Particle> hard = Records.compton(2).stream()
                .map(p -> p.with(p.status(), p.momentum().fromRestFrameOf(new FourVector(0, 0, 3, 5), 4), p.parents()))
                .toList();
        List<Particle> whole = Records.event(hard, new Collision(new Beams(2212, 2212, 6500, 6500), 3, -4))
                .particles();
        FourVector system = whole.get(2).momentum().plus(whole.get(3).momentum());
        assertThat(new double[] {system.px(), system.py(), system.mass(), system.rapidity()})
                .containsExactly(new double[] {3, -4, 180, Math.log(2)}, within(1e-11));

        List<Particle> recovered = Event.ofParticles(1, new double[] {1}, Records.SCATTERING, whole)
                .withRecord(hard.size(), null)
                .hardProcess();
        assertThat(recovered)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-11, Double.class)
                .isEqualTo(hard);
    }

    @Test
    void aLeptonThatIsTheBeamLeavesNoRemnant() {
        List<Particle> hard = List.of(
                Records.particle(11, -1, new FourVector(0, 0, 50, 50), 0, 0),
                Records.particle(-11, -1, new FourVector(0, 0, -40, 40), 0, 0),
                Records.particle(23, 1, new FourVector(0, 0, 10, 90), 0, 0));
        Event event = Records.event(hard, new Collision(new Beams(11, -11, 50, 50), 0, 0));
        assertThat(event.particles()).extracting(Particle::id).containsExactly(11, -11, 11, -11, 23, 22);
        assertThat(event.particles().get(4).parents()).containsExactly(2, 3);
        assertThat(event.particles().get(5).momentum()).isEqualTo(new FourVector(0, 0, -10, 10));
    }

    @Test
    void anotherProgramsCollisionFlattensToBeamsAndFinalState() {
        List<Particle> whole = Records.event(Records.compton(2)).particles();
        Event foreign = Event.ofParticles(1, new double[] {1}, Records.SCATTERING, whole);
        assertThat(foreign.hardProcess()).isEmpty();
        assertThat(HardProcess.recordOf(foreign))
                .extracting(Particle::id)
                .containsExactly(2212, 2212, 11, -11, 2, 2101, 2, 2101);
        assertThat(HardProcess.recordOf(foreign).get(7).parents()).containsExactly(0, 1);
    }
}
