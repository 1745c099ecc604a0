package org.laddermc.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KinematicsTest {
    @Test
    void observablesHaveTheirClosedForms() {
        FourVector p = new FourVector(0, -3, -4, 13);
        assertThat(new double[] {p.mass(), p.pt(), p.p(), p.phi(), p.eta(), p.rapidity(), p.dot(p)})
                .containsExactly(
                        new double[] {12, 3, 5, -Math.PI / 2, -Math.log(3), 0.5 * Math.log(9.0 / 17), 144},
                        within(1e-14));
        assertThat(new FourVector(5, 0, 0, 3).mass()).isEqualTo(-4);
        assertThat(new FourVector(0, 0, 7, 7).rapidity()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(FourVector.lightCone(8, 2, 1, 0)).isEqualTo(new FourVector(1, 0, 3, 5));
    }

    @Test
    void boostsAreLorentzs() {
        FourVector frame = new FourVector(3, 0, 0, 5);
        FourVector moved = new FourVector(4, 1, 2, 8).fromRestFrameOf(frame, 4);
        assertThat(moved).isEqualTo(new FourVector(11, 1, 2, 13));
        assertThat(moved.toRestFrameOf(frame, 4)).isEqualTo(new FourVector(4, 1, 2, 8));
    }

    /** The charges are those of the Particle Data Group's tables. */
    @ParameterizedTest
    @CsvSource({
        "1,-1",
        "-2,-2",
        "11,-3",
        "12,0",
        "-24,-3",
        "37,3",
        "21,0",
        "211,3",
        "130,0",
        "321,3",
        "-411,-3",
        "511,0",
        "521,3",
        "541,3",
        "431,3",
        "2212,3",
        "3112,-3",
        "2224,6",
        "-3334,3",
        "2101,1",
        "2203,4",
        "9010221,0",
        "1000024,3",
        "1000006,2",
        "1000822080,246"
    })
    void chargesFollowFromCodes(int id, int threeCharge) {
        assertThat(Pdg.threeCharge(id)).isEqualTo(threeCharge);
    }

    @Test
    void kindsFollowFromCodes() {
        assertThat(IntStream.rangeClosed(-30, 30).filter(Pdg::isNeutrino)).containsExactly(-16, -14, -12, 12, 14, 16);
        assertThat(IntStream.of(22, 111, -2212, 2101, 1000022, 1000822080).filter(Pdg::isHadron))
                .containsExactly(111, -2212);
    }

    @Test
    void theLeastIntegerIsNoQuarkAlthoughItsAbsoluteValueIsNegative() {
        assertThat(Pdg.isQuark(Integer.MIN_VALUE)).isFalse();
        assertThat(Pdg.isQuark(-6)).isTrue();
    }
}
