package org.laddermc.gen.internal.drellyan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.process.RandomStream;

class DrellYanLaddersTest {
    private final RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);

    private record Bench(DrellYanLadders ladders, DrellYanDensity.Picked born) {
        Emissions draw() {
            ladders.start(born);
            ladders.climbQuarkLines(born, 0);
            return ladders.pair().finish(born.mass2());
        }
    }

    /** Returns the ladders of one central Born point. */
    private Bench bench(String card) {
        DrellYanSetup setup = DrellYanSetup.of(Trials.card(card).values());
        FullTables tables = DrellYanTrial.model(setup, 1).tables();
        DrellYanDensity density = new DrellYanDensity(setup, tables.grid(), tables.nominal());
        return new Bench(
                new DrellYanLadders(setup.beams(), tables, random),
                density.at(new double[] {0.5, 0.5}).pick(0.05));
    }

    @Test
    void theWeightHasTheDeltaOfEveryFirstOrderRungAndOfNoOther() {
        Bench bench = bench("z;mass=30,31");
        for (int i = 0; i < 3000; i++) {
            Emissions rungs = bench.draw();
            double product = IntStream.range(0, rungs.size())
                    .mapToObj(rungs::get)
                    .filter(rung -> rung.kind() == Rung.Kind.FIRST_ORDER)
                    .mapToDouble(rung -> 1 + SudakovFractions.delta(rung, bench.born.mass2()))
                    .reduce(1, (a, b) -> a * b);
            assertThat(bench.ladders.weight().value()).isCloseTo(Math.min(3, product), within(1e-12));
        }
    }

    @Test
    void theCouplingWeightsOfBothSidesDescribeADirectRun() {
        Bench varied = bench("z;mass=30,31;variations.ladder=true");
        Bench direct = bench("z;mass=30,31;ladder.alpha-s-scale=2");
        Mean[] excess = {new Mean(), new Mean()};
        for (int i = 0; i < 5000; i++) {
            Emissions rungs = varied.draw();
            double[] ratios = new double[2];
            varied.ladders.pair().reweight(ratios, random);
            Emissions expected = direct.draw();
            excess[0].accept(ratios[1] * rungs.first().size() - expected.first().size());
            excess[1].accept(
                    ratios[1] * rungs.second().size() - expected.second().size());
        }
        assertThat(excess).allMatch(mean -> Math.abs(mean.value()) < 4 * mean.error());
    }

    /** Charge conjugation must change nothing, in a ladder's own densities or in those of the other beam. */
    @Test
    void antiprotonsHaveTheLaddersOfProtons() {
        String card = ";mass=300,301;energies=500,500;electroweak.ckm=1,0,0,0,0,0";
        List<List<Double>> scales = Stream.of("w+", "w-;beams=pbar,pbar")
                .map(process -> {
                    DrellYanSetup setup =
                            DrellYanSetup.of(Trials.card(process + card).values());
                    FullTables tables = DrellYanTrial.model(setup, 1).tables();
                    DrellYanDensity.Flavours all =
                            new DrellYanDensity(setup, tables.grid(), tables.nominal()).at(new double[] {0.5, 0.5});
                    Bench bench = new Bench(
                            new DrellYanLadders(setup.beams(), tables, new RandomStream(1, RandomStream.Use.EVENTS, 0)),
                            all.pick(process.equals("w+") ? 0.1 : 0.9));
                    return Stream.generate(bench::draw)
                            .limit(300)
                            .flatMap(rungs -> IntStream.range(0, rungs.size())
                                    .mapToObj(i -> rungs.get(i).mu2()))
                            .toList();
                })
                .toList();
        assertThat(scales.get(0)).hasSizeGreaterThan(300).isEqualTo(scales.get(1));
    }
}
