package org.laddermc.gen.internal.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.laddermc.gen.internal.sampling.Workers;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/** Trials that have learnt, in a seeded pilot run, where a card's cuts and bias want their events. */
public final class Tail {
    private static final int BLOCK = 1 << 11;
    private static final int ROUNDS = 10;
    private static final int BLOCKS_PER_ROUND = 8;
    /** The last round learns nothing, and finds how the weights spread. */
    private static final int LAST_BLOCKS = 16;
    /** Softer rungs are never marked. */
    private static final double LEAST_PT = 2;

    private final Goal goal;
    private final Mixture mixture;
    private final double[] weights;

    /**
     * What is to be sampled.
     *
     * @param acceptance gives 0 for an event that fails the cuts, and else its bias
     * @param leastPt the lower cut on the boson's pT, or 0
     * @param beams2 the beams' energy squared
     */
    public record Goal(
            Function<RandomStream, Steerable> trials,
            ToDoubleFunction<HardEvent> acceptance,
            double leastPt,
            double beams2,
            long seed) {}

    /** Makes the pilot run. Its result does not depend on the number of threads. */
    public Tail(Goal goal, int threads) {
        this.goal = goal;
        RungMap map = RungMap.above(Math.max(LEAST_PT, goal.leastPt / 100), goal.beams2);
        int dimensions = goal.trials.apply(stream(0)).dimensions();
        Mixture learnt = Mixture.guess(dimensions, map, goal.leastPt > 0 ? goal.leastPt : Math.sqrt(goal.beams2) / 100);
        for (int round = 0; round < ROUNDS; round++) {
            learnt = learnt.learn(pilot(learnt, round * BLOCKS_PER_ROUND, BLOCKS_PER_ROUND, threads));
        }
        mixture = learnt;
        weights = pilot(mixture, ROUNDS * BLOCKS_PER_ROUND, LAST_BLOCKS, threads).stream()
                .mapToDouble(Mixture.Point::weight)
                .sorted()
                .toArray();
    }

    private RandomStream stream(int index) {
        return new RandomStream(goal.seed, RandomStream.Use.TAIL, index);
    }

    private List<Mixture.Point> pilot(Mixture from, int first, int blocks, int threads) {
        List<Mixture.Point> points = new ArrayList<>();
        Workers.map(threads, blocks, index -> block(from, stream(first + index)))
                .forEach(points::addAll);
        return points;
    }

    private List<Mixture.Point> block(Mixture from, RandomStream random) {
        TailTrial trial = new TailTrial(goal.trials.apply(random), from, random);
        List<Mixture.Point> points = new ArrayList<>();
        for (int i = 0; i < BLOCK; i++) {
            double weight = Math.abs(trial.draw(0));
            HardEvent hard = weight == 0 ? null : trial.build();
            double wanted = hard == null ? 0 : weight * goal.acceptance.applyAsDouble(hard);
            if (wanted > 0) {
                points.add(trial.point(wanted));
            }
        }
        return points;
    }

    /** Returns a new source of trials. */
    public Trial trial(RandomStream random) {
        return new TailTrial(goal.trials.apply(random), mixture, random);
    }

    /** Returns the number of trials of the last round that passed the cuts. */
    public int passing() {
        return weights.length;
    }

    /**
     * Returns a bound for unweighting, on the absolute weight times the acceptance. The largest weights are so rare
     * that a bound on all of them would cost many times more trials.
     */
    public double bound() {
        return Math.min(2 * level(3e-4), 50 * level(0.3));
    }

    /** Returns the value of that product below which weighted events are better thinned out. */
    public double floor() {
        return 5 * level(0.3);
    }

    /** Returns the level that cuts a share off the sum of the products. Some trial must have passed. */
    private double level(double excess) {
        double allowed = excess * Arrays.stream(weights).sum();
        double above = 0;
        int count = 0;
        do {
            above += weights[weights.length - ++count];
        } while (count < weights.length && above - count * weights[weights.length - count - 1] < allowed);
        return (above - allowed) / count;
    }
}
