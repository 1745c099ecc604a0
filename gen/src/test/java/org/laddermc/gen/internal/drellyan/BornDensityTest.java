package org.laddermc.gen.internal.drellyan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.fixedorder.Coefficient;
import org.laddermc.gen.internal.fixedorder.Coefficients;
import org.laddermc.gen.internal.fixedorder.DrellYanCalculation;
import org.laddermc.gen.internal.fixedorder.Theory;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.process.Calculation;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * The Born density B against fixed order in MSbar. The two differ by just the integrals of the δ's, which are the
 * regular parts of the Monte Carlo scheme's coefficient functions, so this holds K_qq, K_qg and Δ to the tables'
 * accuracy.
 */
class BornDensityTest {
    private static final Coefficients REAL = new Coefficients(
            Coefficient.of(z -> -8.0 / 3 * (1 - z)),
            Coefficient.of(z -> (1 - z) * (1 + 3 * z) / 4),
            Coefficient.ZERO,
            Coefficient.ZERO,
            Coefficient.ZERO,
            Coefficient.ZERO);

    @Test
    void theTermsThatTrialsDrawAddUpToTheWholeDensity() {
        DrellYanSetup setup = DrellYanSetup.of(Card.of("z")
                .with("beams", List.of("p", "pbar"))
                .with("bias.mass", 2)
                .values());
        FullTables tables = DrellYanTrial.model(setup, 1).tables();
        DrellYanDensity density = new DrellYanDensity(setup, tables.grid(), tables.nominal());
        double[] unit = {0.3, 0.8};
        double sum = 0;
        for (int term = 0; term < 10; term++) {
            sum += density.at(term, unit, 0.5).size();
        }
        assertThat(sum).isPositive().isCloseTo(density.value(unit), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"z, p, 6500, 80, 100", "w+, pbar, 500, 78, 82"})
    void withTheIntegralsOfTheDeltasItIsNloAtEveryScale(
            String process, String beam, double energy, double low, double high) {
        DrellYanSetup setup = DrellYanSetup.of(Card.of(process)
                .with("beams", List.of(beam, "p"))
                .with("energies", List.of(energy, energy))
                .with("mass", List.of(low, high))
                .with("variations.scales", true)
                .values());
        FullTables tables = DrellYanTrial.model(setup, 1).tables();
        DrellYanDensity density = new DrellYanDensity(setup, tables.grid(), tables.nominal());
        Quadrature rule = new Quadrature(40);
        double[] sums = new double[4];
        for (int i = 0; i < rule.size() * rule.size(); i++) {
            DrellYanDensity.Flavours all = density.at(new double[] {rule.node(i / 40), rule.node(i % 40)});
            double b = all == null ? 0 : rule.weight(i / 40) * rule.weight(i % 40) * all.value();
            for (int flavours = 0; flavours < 20 && b > 0; flavours++) {
                DrellYanDensity.Picked born = all.pick((flavours + (0.618034 * i + 0.3) % 1) / 20);
                double part = b / 20 * born.sign();
                double[] densities = new double[6];
                double[] deltas = new double[6];
                born.vary(tables.variations().tables().reader(), densities, deltas);
                sums[0] += part;
                sums[1] += part * densities[1];
                sums[2] += part * born.firstOrderCoupling() / born.alphaS() * 2 * Math.PI;
                sums[3] += part
                        * born.firstOrderCoupling()
                        * densities[1]
                        * deltas[1]
                        / setup.beams().pdf().alphaS(born.mass2() / 4)
                        * 2
                        * Math.PI;
            }
        }
        Theory theory = Theory.of(setup);
        Calculation msbar = new DrellYanCalculation(setup, theory);
        assertThat(sums[0])
                .isCloseTo(
                        msbar.nlo(Calculation.Scales.CENTRAL) - real(setup, theory.partons(), 1),
                        withinPercentage(0.05));
        assertThat(sums[2]).isCloseTo(msbar.lo(Calculation.Scales.CENTRAL), withinPercentage(0.05));

        Theory.Partons halved = (side, x, q2, xf) -> theory.partons().fill(side, x, q2 / 4, xf);
        assertThat(sums[1])
                .isCloseTo(
                        msbar.nlo(new Calculation.Scales(0.5, 0.5)) - real(setup, halved, 0.5), withinPercentage(0.05));
        assertThat(sums[3])
                .isCloseTo(
                        new DrellYanCalculation(setup, new Theory(halved, REAL, theory.alphaS()))
                                .lo(Calculation.Scales.CENTRAL),
                        withinPercentage(0.05));
    }

    private static double real(DrellYanSetup setup, Theory.Partons partons, double renormalisation) {
        Calculation calculation = new DrellYanCalculation(
                setup, new Theory(partons, REAL, setup.beams().pdf()::alphaS));
        return calculation.nlo(new Calculation.Scales(renormalisation, 1)) - calculation.lo(Calculation.Scales.CENTRAL);
    }

    @Test
    void theUnexpandedSchemeIsTheProductOfTwoConvertedDensities() {
        double virtual = 1 + 0.02 * 4 / 3 * (4 * Math.PI * Math.PI / 3 - 2.5);
        Luminosity whole = new Luminosity(true, false);
        assertThat(whole.of(2, 5, 3, -7, 0.02)).isCloseTo(2.1 * 2.86 * virtual, within(1e-12));
        assertThat(whole.deltaFactor(0.02)).isCloseTo(1 / virtual, within(1e-12));
        assertThat(whole.bornShare(2, 3, 7)).isEqualTo(1);
        assertThat(List.of(whole.of(-2, 5, 3, 7, 0.02), whole.of(2, 5, 0, 7, 0.02), whole.of(0, 5, 3, 7, 0.02)))
                .containsOnly(0.0);
        assertThat(new Luminosity(false, true).of(-2, 5, 3, 7, 0)).isEqualTo(-6);
    }
}
