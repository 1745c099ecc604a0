package org.laddermc.gen.internal.qed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.gen.Mean;

/** Any number of photons, from a boson at rest. */
class FinalStateRadiationTest {
    private static final double[] EDGES = {0.25, 0.5, 0.75, 0.9, 0.99};

    /** The shares of m²/M² in each bin, and the mean of 1 − m²/M², are those of 150,000 decays in Pythia 8.311. */
    @ParameterizedTest
    @CsvSource({
        "11, 0.0156, 0.0255, 0.0501, 0.0754, 0.1753, 0.0671",
        "13, 0.0075, 0.0130, 0.0277, 0.0421, 0.1101, 0.0360"
    })
    void thePairLosesMassAsInPythia(int lepton, double a, double b, double c, double d, double e, double meanLoss) {
        Decays decays = Decays.of(91.1876, lepton, -lepton);
        FinalStateRadiation radiation = new FinalStateRadiation(decays.random(), FinalStateRadiation.SOFT_CUT);
        int count = 2_000_000;
        double[] found = new double[EDGES.length + 1];
        List<Particle> born = decays.born();
        for (int i = 0; i < count; i++) {
            List<Particle> record = radiation.addTo(born);
            double z = record.get(1).momentum().plus(record.get(2).momentum()).mass2() / Math.pow(decays.mass(), 2);
            for (int bin = 0; bin < EDGES.length; bin++) {
                found[bin] += z < EDGES[bin] && (bin == 0 || z >= EDGES[bin - 1]) ? 1 : 0;
            }
            found[EDGES.length] += 1 - z;
        }
        double[] pythia = {a, b, c, d, e, meanLoss};
        for (int bin = 0; bin < found.length; bin++) {
            assertThat(found[bin] / count).as("column %d", bin).isCloseTo(pythia[bin], withinPercentage(5));
        }
    }

    /** The number of photons shows that the cut does act. */
    @ParameterizedTest
    @CsvSource({"-11", "-12"})
    void dressedLeptonsDoNotSeeTheSoftCut(int antilepton) {
        Mean[] coarse = dressed(Decays.of(91, 11, antilepton), 1e-3);
        Mean[] fine = dressed(Decays.of(91, 11, antilepton), 1e-8);
        assertThat(fine[0].value()).isGreaterThan(2 * coarse[0].value());
        for (int i = 1; i < fine.length; i++) {
            assertThat(fine[i].value())
                    .as("observable %d", i)
                    .isCloseTo(coarse[i].value(), within(4 * Math.hypot(fine[i].error(), coarse[i].error())));
        }
    }

    /** Returns the number of photons, and then how the dressed leptons differ from the Born ones. */
    private static Mean[] dressed(Decays decays, double softCut) {
        FinalStateRadiation radiation = new FinalStateRadiation(decays.random().aside(), softCut);
        Mean[] means = Stream.generate(Mean::new).limit(5).toArray(Mean[]::new);
        for (int i = 0; i < 200_000; i++) {
            List<Particle> born = decays.born();
            List<Particle> record = radiation.addTo(born);
            FourVector lepton = LeptonLevel.DRESSED.momentum(record.get(1), record);
            double mass = lepton.plus(LeptonLevel.DRESSED.momentum(record.get(2), record))
                    .mass();
            means[0].accept(record.size() - born.size());
            means[1].accept(mass);
            means[2].accept(mass < 0.99 * decays.mass() ? 1 : 0);
            means[3].accept(lepton.pt() - born.get(1).momentum().pt());
            means[4].accept(Math.abs(lepton.eta() - born.get(1).momentum().eta()) > 0.02 ? 1 : 0);
        }
        return means;
    }

    @Test
    void laterLinesKeepTheirParents() {
        Decays decays = Decays.of(91, 11, -11);
        List<Particle> born = new ArrayList<>(decays.born());
        for (Particle line : decays.born()) {
            born.add(line.with(line.status(), line.momentum(), line.isFinal() ? List.of(3) : List.of()));
        }
        List<Particle> record = new FinalStateRadiation(decays.random(), 1e-100).addTo(born);

        int second = record.stream().map(Particle::id).toList().lastIndexOf(Pdg.Z);
        assertThat(second).isGreaterThan(3).isLessThan(record.size() - 3);
        assertThat(record.subList(1, second)).allMatch(line -> line.parents().equals(List.of(0)));
        assertThat(record.subList(second + 1, record.size()))
                .allMatch(line -> line.parents().equals(List.of(second)));
    }
}
