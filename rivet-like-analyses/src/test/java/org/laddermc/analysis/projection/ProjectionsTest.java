package org.laddermc.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.analysis.Events.at;
import static org.laddermc.analysis.Events.out;
import static org.laddermc.analysis.Events.particle;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.analysis.Events;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;

class ProjectionsTest {
    private static EventView view(Particle... particles) {
        return new EventView(Events.event(particles));
    }

    @Test
    void descendantsOfHadronsAndTausAreNotPrompt() {
        FourVector p = at(10, 0, 0);
        EventView event = view(
                particle(2212, 2, p),
                particle(11, 1, p, 2),
                particle(11, 51, p, 3),
                particle(511, 2, p, 0),
                particle(15, 2, p, 0),
                particle(13, 1, p, 4),
                particle(23, 2, p, 0, 6),
                particle(-13, 1, p, 6),
                particle(211, 1, p, 0));

        assertThat(event.get(new PromptParticles())).extracting(Particle::id).containsExactly(-13);
        assertThat(event.get(FinalState.ALL)).extracting(Particle::id).containsExactly(11, 13, -13, 211);
    }

    @Test
    void aPhotonDressesOnlyTheNearestLeptonAndCountsForTheCut() {
        EventView event = view(out(11, 24, 0, 3.1), out(-11, 26, 0.12, 3.1), out(22, 3, 0.03, -3.13), out(22, 9, 1, 0));

        List<Lepton> dressed = event.get(Leptons.dressed(0.2, Cut.ptAbove(25)));

        assertThat(dressed).extracting(Lepton::charge).containsExactly(-1, 1);
        assertThat(dressed.get(0).momentum()).isEqualTo(at(24, 0, 3.1).plus(at(3, 0.03, -3.13)));
        assertThat(dressed.get(1).momentum()).isEqualTo(at(26, 0.12, 3.1));
        assertThat(event.get(Leptons.bare(Cut.ptAbove(25))))
                .extracting(Lepton::id)
                .containsExactly(-11);
        assertThat(event.get(Leptons.bare(Cut.NONE.absEtaBelow(0.1))))
                .extracting(Lepton::id)
                .containsExactly(11);
        assertThat(event.get(new Jets(0.4, Cut.NONE))).containsExactly(at(9, 1, 0));
        assertThat(event.get(Leptons.dressed(0.2, Cut.ptAbove(25)))).isSameAs(dressed);
    }

    @Test
    void theZFinderTakesTheOppositeSameFlavourPairNearestThePeak() {
        EventView event = view(
                out(13, 45, 0, 0),
                out(-13, 70, 0, Math.PI),
                out(-13, 44, 0, Math.PI),
                out(-11, 46, 0, Math.PI),
                out(13, 46, 0, Math.PI));
        Leptons leptons = Leptons.bare(Cut.NONE);

        assertThat(event.get(new ZFinder(leptons, 66, 116))
                        .orElseThrow()
                        .momentum()
                        .mass())
                .isCloseTo(2 * Math.sqrt(45 * 44), within(1e-9));
        assertThat(event.get(new ZFinder(leptons, 100, 116))
                        .orElseThrow()
                        .momentum()
                        .mass())
                .isCloseTo(2 * Math.sqrt(45 * 70), within(1e-9));
        assertThat(event.get(new ZFinder(leptons, 90, 100))).isEmpty();
    }

    @Test
    void theWFinderCutsOnMissingMomentumAndTransverseMass() {
        EventView event = view(out(-11, 40, 1, 0), out(12, 30, -2, Math.PI / 2), out(211, 5, 6, 0));
        Leptons leptons = Leptons.bare(Cut.NONE);

        assertThat(event.get(new WFinder(leptons, 25, 40)).orElseThrow().transverseMass())
                .isCloseTo(Math.sqrt(2 * 40 * 30), within(1e-9));
        assertThat(event.get(new WFinder(leptons, 31, 40))).isEmpty();
        assertThat(event.get(new WFinder(leptons, 25, 50))).isEmpty();
        assertThat(view(out(-11, 40, 1, 0)).get(new WFinder(leptons, 0, 0))).isEmpty();
        assertThat(event.get(new MissingMomentum(Cut.NONE.absEtaBelow(5))).pt())
                .isCloseTo(Math.hypot(30, 5), within(1e-9));
    }

    @Test
    void phiStarFollowsItsDefinition() {
        assertThat(Separation.phiStar(at(30, 1.5, -2.9), at(50, -0.3, 0.7)))
                .isCloseTo(Math.tan((3.6 - Math.PI) / 2) / Math.cosh(0.9), within(1e-12));
        assertThat(Separation.phiStar(new FourVector(0, 0, 1, 1), new FourVector(0, 0, -1, 1)))
                .isZero();
    }

    @Test
    void collinsSoperAnglesEqualTheirFormsInLaboratoryMomenta() {
        FourVector a = at(55, 1.3, 0.4);
        FourVector b = at(35, -0.2, 2.6);
        FourVector q = a.plus(b);
        FourVector delta = a.minus(b);
        double mt = Math.sqrt(q.mass2() + q.pt2());
        double cos = ((a.e() + a.pz()) * (b.e() - b.pz()) - (a.e() - a.pz()) * (b.e() + b.pz())) / (q.mass() * mt);
        double phi = Math.atan2(
                mt / q.mass() * (q.px() * delta.py() - q.py() * delta.px()), q.px() * delta.px() + q.py() * delta.py());

        assertThat(CollinsSoper.of(a, q, true).cosTheta()).isCloseTo(cos, within(1e-12));
        assertThat(CollinsSoper.of(a, q, true).phi()).isCloseTo(phi, within(1e-12));
        assertThat(CollinsSoper.of(a, q, false).cosTheta()).isCloseTo(-cos, within(1e-12));
        assertThat(CollinsSoper.of(a, q, false).phi()).isCloseTo(-phi, within(1e-12));
    }

    @Test
    void theMomentsRecoverTheCoefficientsOfAPattern() {
        double[] a = {0.7, -0.2, 0.5, 0.1, 0.3};
        double[] sums = new double[6];
        for (int i = 0; i < 400; i++) {
            for (int j = 0; j < 8; j++) {
                double cos = (i + 0.5) / 200 - 1;
                double sin = Math.sqrt(1 - cos * cos);
                double phi = j * Math.PI / 4;
                double rate = 1
                        + cos * cos
                        + a[0] * (1 - 3 * cos * cos) / 2
                        + a[1] * 2 * sin * cos * Math.cos(phi)
                        + a[2] * sin * sin * Math.cos(2 * phi) / 2
                        + a[3] * sin * Math.cos(phi)
                        + a[4] * cos;
                CollinsSoper angles = new CollinsSoper(sin * Math.cos(phi), sin * Math.sin(phi), cos);
                double[] moments = {angles.a0(), angles.a1(), angles.a2(), angles.a3(), angles.a4(), 1};
                Arrays.setAll(sums, k -> sums[k] + rate * moments[k]);
            }
        }
        assertThat(Arrays.stream(sums, 0, 5).map(sum -> sum / sums[5]).toArray())
                .containsExactly(a, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1, -11", "-1, -12"})
    void aBornDisEventHasItsQuarkAtMinusHalfQInTheBreitFrame(int side, int scatteredId) {
        FourVector lepton = new FourVector(0, 0, -27.5 * side, 27.5);
        FourVector proton = new FourVector(0, 0, 920 * side, 920);
        FourVector scattered = at(20, -0.5 * side, 1);
        double q2 = 2 * 27.5 * 20 * Math.exp(-0.5);
        double y = 1 - 20 * Math.exp(0.5) / 55;
        double x = q2 / (y * 4 * 27.5 * 920);
        EventView event = view(
                particle(2212, 4, proton),
                particle(-11, 4, lepton),
                particle(scatteredId, 1, scattered, 1),
                particle(2, 1, proton.times(x).plus(lepton).minus(scattered), 0),
                particle(2101, 1, proton.times(1 - x), 0),
                particle(22, 1, lepton, 0));

        DisEvent dis = event.get(new DisKinematics()).orElseThrow();
        List<FourVector> breit = dis.hadronicStateInBreitFrame(event);

        assertThat(dis.isChargedCurrent()).isEqualTo(scatteredId == -12);
        assertThat(new double[] {dis.q2(), dis.y(), dis.x(), dis.w2()})
                .containsExactly(new double[] {q2, y, x, q2 * (1 - x) / x}, within(1e-8));
        assertThat(breit).hasSize(3);
        assertThat(breit.get(0).pz()).isCloseTo(-Math.sqrt(q2) / 2, within(1e-9));
        assertThat(breit.get(1).pz()).isCloseTo(Math.sqrt(q2) * (1 - x) / (2 * x), within(1e-7));
        assertThat(breit.get(2).px())
                .as("a probe along the lepton")
                .isCloseTo(Math.sqrt(q2 * (1 - y)) / y, within(1e-9));
        assertThat(breit.get(2).py()).isCloseTo(0, within(1e-9));
    }

    @Test
    void hadronCollisionsHaveNoDisKinematics() {
        FourVector beam = new FourVector(0, 0, 100, 100);
        assertThat(view(particle(2212, 4, beam), particle(2212, 4, beam), out(11, 9, 0, 0))
                        .get(new DisKinematics()))
                .isEmpty();
        assertThat(view(out(11, 9, 0, 0)).get(new DisKinematics())).isEmpty();
    }
}
