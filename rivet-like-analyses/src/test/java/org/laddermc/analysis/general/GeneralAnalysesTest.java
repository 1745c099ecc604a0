package org.laddermc.analysis.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.analysis.Events.analyse;
import static org.laddermc.analysis.Events.at;
import static org.laddermc.analysis.Events.event;
import static org.laddermc.analysis.Events.out;
import static org.laddermc.analysis.Events.particle;
import static org.laddermc.analysis.Events.pp;
import static org.laddermc.analysis.Events.valueAt;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laddermc.analysis.Events;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.histo.HistogramSet;

class GeneralAnalysesTest {
    private static final Beams TEVATRON = new Beams(Pdg.PROTON, -Pdg.PROTON, 980, 980);

    @Test
    void countsEventsAndCrossSectionsBySign() {
        Event positive = Events.weighted(new double[] {20});
        HistogramSet set =
                analyse("MC_XS", pp(13000), positive, positive, positive, Events.weighted(new double[] {-2}));

        assertThat(valueAt(set, "/MC_XS/XS", 0)).isEqualTo(58);
        assertThat(valueAt(set, "/MC_XS/pmXS", -0.5)).isEqualTo(2);
        assertThat(valueAt(set, "/MC_XS/pmN", -0.5)).isEqualTo(0.25);
        assertThat(valueAt(set, "/MC_XS/log_weight", 1.3)).isEqualTo(0.75 / 0.25);
    }

    @Test
    void forwardIsThePairsDirectionOrTheProtons() {
        Event backwardPair = event(out(13, 40, -1.6, 0), out(-13, 40, -0.5, Math.PI));
        double mass = 80 * Math.cosh(0.55);

        assertThat(valueAt(analyse("MC_Z", pp(13000), backwardPair), "/MC_Z/afb_mass", mass))
                .isEqualTo(1);
        assertThat(valueAt(analyse("MC_Z", TEVATRON, backwardPair), "/MC_Z/afb_mass", mass))
                .isEqualTo(-1);
        assertThat(valueAt(analyse("MC_Z", TEVATRON, backwardPair), "/MC_Z/A4", 0))
                .isCloseTo(-4 * Math.tanh(0.55), within(1e-9));
        assertThat(valueAt(analyse("MC_Z", TEVATRON, backwardPair), "/MC_Z/y", 1.05))
                .isEqualTo(4);
    }

    @Test
    void theChargeIsReversedOnTheAntiprotonsSide() {
        Event w = event(out(-11, 41, -1.1, 0), out(12, 41, -1.1, Math.PI));

        assertThat(valueAt(analyse("MC_W", pp(13000), w), "/MC_W/asymmetry_eta", 1.1))
                .isEqualTo(1);
        assertThat(valueAt(analyse("MC_W", TEVATRON, w), "/MC_W/asymmetry_eta", 1.1))
                .isEqualTo(-1);
        assertThat(valueAt(analyse("MC_W", TEVATRON, w), "/MC_W/asymmetry_y", 1.1))
                .isEqualTo(-1);
        assertThat(valueAt(analyse("MC_W", TEVATRON, w), "/MC_W/mt", 82.5)).isEqualTo(0.5);
    }

    @Test
    void leptonsNeutrinosAndSoftPartonsAreNoJets() {
        Event event = event(
                out(11, 90, 0, 0),
                out(-12, 90, 0, 1),
                out(21, 15, 1, 2),
                out(21, 15, 1.1, 2),
                out(2, 50, -1.2, -2),
                out(1, 19, 3, 0));
        HistogramSet set = analyse("MC_JETS", pp(13000), event);

        assertThat(valueAt(set, "/MC_JETS/multiplicity", 2)).isEqualTo(1);
        assertThat(Stream.of(1, 2, 3).map(n -> valueAt(set, "/MC_JETS/at_least", n)))
                .containsExactly(1.0, 1.0, 0.0);
        assertThat(valueAt(set, "/MC_JETS/jet12_dy", 2.25)).isEqualTo(2);
        assertThat(valueAt(set, "/MC_JETS/ht", 80)).isPositive();
    }

    @Test
    void aHiggsBosonIsNoJetWhetherOrNotItHasDecayed() {
        FourVector one = at(90, 1.1, 0.8);
        FourVector two = at(90, 1.1, -0.8);
        Particle jet = out(21, 50, -1.2, 3);
        Event whole = event(particle(25, 1, one.plus(two)), jet);
        Event decayed = event(
                particle(25, 22, at(5, 0, 0)),
                particle(25, 62, one.plus(two), 0),
                particle(5, 1, one, 1),
                particle(-5, 1, two, 1),
                jet);
        assertThat(valueAt(analyse("MC_JETS", pp(13000), whole), "/MC_JETS/multiplicity", 1))
                .isEqualTo(1);
        HistogramSet set = analyse("MC_HIGGS", pp(13000), whole, decayed);
        assertThat(valueAt(set, "/MC_HIGGS/jets", 1)).isEqualTo(2);
        assertThat(valueAt(set, "/MC_HIGGS/pt", 180 * Math.cos(0.8))).isEqualTo(2.0 / 40);
        assertThat(valueAt(set, "/MC_HIGGS/y", 1.1)).isEqualTo(2 / 0.25);
        assertThat(valueAt(set, "/MC_HIGGS/jet1_dy", 2.3)).isEqualTo(2 / 0.5);
    }

    @Test
    void theVectorBosonTakesNoLeptonOfTheHiggsBoson() {
        // The W is at rest, and the Higgs boson runs along x.
        FourVector higgs = at(200, 0, 0.3).plus(at(200, 0, -0.3));
        Event event = event(
                particle(25, 22, higgs),
                particle(13, 1, at(200, 0, 0.3), 0),
                particle(-13, 1, at(200, 0, -0.3), 0),
                out(12, 40.2, 0, 1 - Math.PI),
                out(-11, 40.2, 0, 1));
        HistogramSet set = analyse("MC_VH", pp(13000), event);
        assertThat(valueAt(set, "/MC_VH/v_mass", 80.4)).isEqualTo(1);
        assertThat(valueAt(set, "/MC_VH/cos_theta", -Math.cos(1))).isCloseTo(10, within(1e-9));
        assertThat(valueAt(set, "/MC_VH/vh_mass", Math.sqrt(480.4 * 480.4 - higgs.pt2())))
                .isPositive();
        assertThat(valueAt(set, "/MC_VH/jets", 0)).isEqualTo(1);
    }

    @Test
    void measuresAnEventThatIsGivenInItsBreitFrame() {
        // Q = 20 GeV and y = 0.8; two jets of pT = 8 GeV, one of which has pz = -6 GeV.
        double px = 20 * Math.sqrt(0.2) / 0.8;
        FourVector current = new FourVector(8 * Math.cos(2), 8 * Math.sin(2), -6, 10);
        Event event = event(
                particle(2212, 4, new FourVector(0, 0, 500, 500)),
                particle(11, 4, new FourVector(px, 0, -10, 15)),
                particle(11, 1, new FourVector(px, 0, 10, 15), 1),
                particle(2, 1, current, 0),
                particle(21, 1, at(8, Math.log(2), 2 + Math.PI), 0));
        HistogramSet set = analyse("MC_DIS", null, event);

        assertThat(valueAt(set, "/MC_DIS/q2", 400)).isPositive();
        assertThat(valueAt(set, "/MC_DIS/x", 0.02)).isPositive();
        assertThat(valueAt(set, "/MC_DIS/mean_thrust", 20)).isCloseTo(0.4, within(1e-9));
        assertThat(valueAt(set, "/MC_DIS/jet_multiplicity", 2)).isEqualTo(1);
        assertThat(valueAt(set, "/MC_DIS/cos_phi", 8)).isCloseTo(Math.cos(2), within(1e-9));
        assertThat(valueAt(set, "/MC_DIS/cos_2phi", 8)).isCloseTo(Math.cos(4), within(1e-9));
    }

    @Test
    void atAFixedTargetForwardIsJudgedInTheCentreOfMass() {
        // The centre of mass has the rapidity 3.72, and the neutrino is the faster of the two.
        Event pair = event(out(14, 2.5, 3.55, 0), out(-14, 2.5, 2.55, Math.PI));
        HistogramSet onProtons = analyse("MC_Z", new Beams(Pdg.PROTON, Pdg.PROTON, 800, Pdg.PROTON_MASS), pair);

        assertThat(valueAt(onProtons, "/MC_Z/y_cm", -0.67)).isCloseTo(5, within(1e-9));
        assertThat(valueAt(onProtons, "/MC_Z/xf", -0.21)).isCloseTo(20, within(1e-9));
        assertThat(valueAt(onProtons, "/MC_Z/afb_y", 3.05)).isEqualTo(-1);
        assertThat(valueAt(analyse("MC_Z", new Beams(Pdg.PROTON, -211, 5000, 10), pair), "/MC_Z/afb_y", 3.05))
                .isEqualTo(1);
        assertThat(analyse("MC_Z", TEVATRON, pair).find("/MC_Z/y_cm")).isEmpty();
    }
}
