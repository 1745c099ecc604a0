package org.laddermc.gen.internal.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.tail.Channel.Mark;
import org.laddermc.gen.internal.tail.Channel.Marked;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/**
 * Trials from a {@link Mixture}. A ladder evolves by itself down to a marked rung, takes it, and evolves on. That
 * changes an event's probability by the density of the mark over the ladder's own rate for such a rung, summed over
 * the rungs that might have been the marked one. The weight divides by this, so it is exact for any mixture.
 */
final class TailTrial implements Trial {
    private final Steerable steered;
    private final Mixture mixture;
    private final RungMap map;
    private final RandomStream random;
    private final List<Marked> hardRungs = new ArrayList<>();
    private final double[] born;
    private final double[] coordinates;
    private int picked;
    private double s;

    TailTrial(Steerable steered, Mixture mixture, RandomStream random) {
        this.steered = steered;
        this.mixture = mixture;
        this.random = random;
        map = mixture.map();
        born = new double[steered.dimensions()];
        coordinates = new double[born.length + 4];
    }

    @Override
    public double draw(double threshold) {
        picked = mixture.pick(random.uniform());
        Channel channel = mixture.channel(picked);
        double ownDensity = mixture.share(picked);
        for (int axis = 0; axis < channel.axes().size(); axis++) {
            coordinates[axis] = channel.axes().get(axis).draw(random);
            ownDensity *= channel.axes().get(axis).at(coordinates[axis]);
        }
        double weight = start(channel);
        // The other ways to the same event can only lower its weight.
        double most = weight == 0 ? 0 : Math.abs(weight) * insert(channel) / ownDensity;
        if (most * LadderWeight.CAP <= threshold) {
            return 0;
        }
        double ofRungs = steered.finish();
        if (most * ofRungs <= threshold) {
            return 0;
        }
        hardRungs.clear();
        collect(0);
        collect(1);
        double density = mixture.density(born, hardRungs);
        return density > 0 ? weight * ofRungs / density : 0;
    }

    private double start(Channel channel) {
        System.arraycopy(coordinates, 0, born, 0, born.length);
        s = steered.mass2(born);
        double rapidity = born[born.length - 1];
        for (int i = 0; i < channel.marks().size(); i++) {
            int axis = channel.angleAxis(i);
            rapidity -= map.shift(channel.marks().get(i), coordinates[axis], coordinates[axis + 1], s);
        }
        born[born.length - 1] = rapidity - Math.floor(rapidity);
        return steered.start(born);
    }

    /** Puts in a channel's rungs, the wider angle first. Returns the product of their rates per area of the map. */
    private double insert(Channel channel) {
        int marks = channel.marks().size();
        int first = marks == 2 && coordinates[channel.angleAxis(1)] > coordinates[channel.angleAxis(0)] ? 1 : 0;
        double rates = 1;
        for (int i = 0; i < marks && rates > 0; i++) {
            rates *= insert(channel.marks().get(i ^ first), channel.angleAxis(i ^ first));
        }
        return rates;
    }

    private double insert(Mark mark, int axis) {
        BackwardLadder ladder = steered.ladder(mark.side());
        double angle = coordinates[axis];
        double mu2 = angle * angle * s;
        if (!ladder.evolveTo(mu2) || ladder.onLine() != mark.onLine()) {
            return 0;
        }
        steered.ladder(1 - mark.side()).evolveTo(mu2);
        double z = map.z(coordinates[axis + 1], RungMap.lever(s, angle, mark.endsLine(), shareAbove(mu2)));
        return ladder.insert(mark.emitsGluon(), z) / map.jacobian(angle, z);
    }

    private double shareAbove(double mu2) {
        return steered.ladder(0).shareAbove(mu2) * steered.ladder(1).shareAbove(mu2);
    }

    /** Notes the rungs of a side that a channel could have put in. */
    private void collect(int side) {
        BackwardLadder ladder = steered.ladder(side);
        List<Rung> rungs = ladder.finish();
        for (int place = 0; place < rungs.size(); place++) {
            Rung rung = rungs.get(place);
            double angle = Math.sqrt(rung.mu2() / s);
            double hardness = map.hardness(rung.z(), RungMap.lever(s, angle, rung.endsLine(), shareAbove(rung.mu2())));
            double rate = hardness > 0 ? ladder.rate(place) : 0;
            if (rate > 0) {
                Mark mark = new Mark(side, rung.splitting().emitsGluon(), rung.onLine());
                hardRungs.add(new Marked(
                        mark,
                        angle,
                        hardness,
                        map.shift(mark, angle, hardness, s),
                        map.jacobian(angle, rung.z()) / rate));
            }
        }
    }

    /** Returns where the last trial was drawn, for the mixture to learn from. */
    Mixture.Point point(double weight) {
        return new Mixture.Point(picked, Arrays.copyOf(coordinates, coordinates.length), weight);
    }

    @Override
    public double bias() {
        return steered.bias();
    }

    @Override
    public @Nullable HardEvent build() {
        return steered.build();
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        steered.vary(ratios, spare);
    }

    @Override
    public long boundViolations() {
        return steered.boundViolations();
    }
}
