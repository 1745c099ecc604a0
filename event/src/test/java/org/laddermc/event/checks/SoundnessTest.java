package org.laddermc.event.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laddermc.event.Records.particle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Records;

class SoundnessTest {
    private static final FourVector JET = new FourVector(30, 0, 40, 50);
    private static final FourVector BOSON = new FourVector(-30, 0, -40, 130);

    @Test
    void eachFaultIsFoundAndNoOther() {
        assertThat(with(5, particle(2, 1, JET, 502, 0, 0, 1))).isEmpty();
        assertThat(with(5, particle(2, 1, JET.times(1.5), 502, 0, 0, 1)))
                .containsExactly("MOMENTUM the final state misses the incoming momentum by 25.0000 GeV");
        assertThat(with(2, particle(23, 2, BOSON.times(1.001), 0, 0, 0, 1)))
                .containsExactly("MOMENTUM the vertex of particle 1 misses the incoming momentum by 0.130000 GeV");
        assertThat(with(5, new Particle(2, 1, JET, 1, 502, 0, List.of(0, 1), 0, null)))
                .containsExactly(
                        "MASS_SHELL particle 6 has mass 1.00000 GeV, energy 50.0000 GeV and momentum 50.0000 GeV");
        assertThat(with(5, particle(1, 1, JET, 502, 0, 0, 1)))
                .containsExactly("CHARGE the final state misses the incoming charge by -1.00000");
        assertThat(with(5, particle(2, 1, JET, 503, 0, 0, 1)))
                .containsExactly("COLOUR the colour tag 502 does not join two particles");
        assertThat(with(5, particle(2, 1, JET, 0, 502, 0, 1)))
                .containsExactly("COLOUR the colour tags of particle 6 do not suit its code 2");
    }

    @Test
    void brokenGraphsAreFound() {
        assertThat(with(2, particle(23, 2, BOSON, 0, 0, 2))).contains("GRAPH a particle is its own ancestor");
        assertThat(with(5, particle(2, 1, JET, 502, 0))).contains("GRAPH particle 6 is final but has no parents");
        assertThat(with(5, particle(2, 1, JET, 502, 0, 3))).contains("GRAPH particle 4 is final but has products");
    }

    @Test
    void notANumberFails() {
        assertThat(with(5, particle(2, 1, JET.times(Double.NaN), 502, 0, 0, 1))).hasSize(2);
    }

    private static List<String> with(int position, Particle changed) {
        List<Particle> hard = Records.compton(2);
        hard.set(position, changed);
        return Soundness.problems(Records.event(hard), 1e-9).stream()
                .map(problem -> problem.check() + " " + problem.description())
                .toList();
    }
}
