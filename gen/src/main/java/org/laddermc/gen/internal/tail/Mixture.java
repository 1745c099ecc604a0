package org.laddermc.gen.internal.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.laddermc.gen.internal.sampling.AliasTable;
import org.laddermc.gen.internal.sampling.Marginal;
import org.laddermc.gen.internal.tail.Channel.Mark;

/**
 * The channels with no mark, one and two, and the share of the trials that each draws. The shares learn as those of
 * R. Kleiss and R. Pittau, Comput. Phys. Commun. 83 (1994) 141. It is immutable.
 */
final class Mixture {
    /** Every channel keeps this share, so that it can still find what the others miss. */
    private static final double LEAST_SHARE = 0.002;
    /** One round replaces at most this share of what is known. */
    private static final double TRUST = 0.55;
    /** A channel believes half as much from this effective number of points. */
    private static final double CONVINCING = 10;
    /** The width over which a lone point is spread. More points are spread less. */
    private static final double BLUR = 0.06;
    /** No point counts for more than this share of a round's weight. */
    private static final double LOUDEST = 0.003;

    private final RungMap map;
    private final List<Channel> channels;
    private final double[] shares;
    private final AliasTable choice;

    /** A trial that passed the cuts: where it was drawn, and its absolute weight times the bias. */
    record Point(int channel, double[] coordinates, double weight) {}

    private Mixture(RungMap map, List<Channel> channels, double[] sizes) {
        this.map = map;
        this.channels = channels;
        double scale = (1 - LEAST_SHARE * sizes.length) / Arrays.stream(sizes).sum();
        shares = Arrays.stream(sizes).map(size -> LEAST_SHARE + scale * size).toArray();
        choice = new AliasTable(shares);
    }

    /** Returns a first guess: the first mark gives the boson about {@code wantedPt}; a second, on a line, less. */
    static Mixture guess(int bornDimensions, RungMap map, double wantedPt) {
        Marginal flat = Marginal.of(point -> 1);
        double wanted = map.hardness(wantedPt);
        Marginal hard = Marginal.of(hardness -> 1 / (1 + Math.pow(2 * map.span() * (hardness - wanted), 2)));
        Marginal soft = Marginal.of(hardness -> hardness < wanted ? 1 : 0.1);
        Channel plain = new Channel(List.of(), Collections.nCopies(bornDimensions, flat));
        List<Channel> channels = new ArrayList<>(List.of(plain));
        for (Mark first : Mark.ALL) {
            Channel single = plain.and(first, flat, hard);
            channels.add(single);
            Mark.ALL.stream().filter(Mark::onLine).forEach(second -> channels.add(single.and(second, flat, soft)));
        }
        return new Mixture(
                map,
                channels,
                channels.stream()
                        .mapToDouble(channel -> channel.marks().size() < 2 ? 8 : 1)
                        .toArray());
    }

    RungMap map() {
        return map;
    }

    /** Returns the number of the channel that a uniform number selects. */
    int pick(double uniform) {
        return choice.pick(uniform);
    }

    Channel channel(int number) {
        return channels.get(number);
    }

    double share(int number) {
        return shares[number];
    }

    /** Returns the mean of the channels' {@link Channel#density}. */
    double density(double[] born, List<Channel.Marked> rungs) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * channels.get(i).density(born, rungs);
        }
        return sum;
    }

    /** Returns a mixture under which the weights of points like these would spread less. */
    Mixture learn(List<Point> points) {
        if (points.isEmpty()) {
            return this;
        }
        double loudest = LOUDEST * points.stream().mapToDouble(Point::weight).sum();
        Map<Integer, List<Point>> byChannel = points.stream().collect(Collectors.groupingBy(Point::channel));
        List<Channel> learnt = new ArrayList<>(channels);
        double[] sizes = new double[shares.length];
        byChannel.forEach((number, own) -> {
            double[] squares = own.stream()
                    .mapToDouble(point -> Math.pow(Math.min(point.weight / loudest, 1), 2))
                    .toArray();
            sizes[number] = Math.sqrt(shares[number] * Arrays.stream(squares).sum());
            learnt.set(number, learn(channels.get(number), own, squares));
        });
        double total = Arrays.stream(sizes).sum();
        Arrays.setAll(sizes, i -> TRUST * sizes[i] / total + (1 - TRUST) * (shares[i] - LEAST_SHARE));
        return new Mixture(map, learnt, sizes);
    }

    private static Channel learn(Channel channel, List<Point> own, double[] squares) {
        double effective = Math.pow(Arrays.stream(squares).map(Math::sqrt).sum(), 2)
                / Arrays.stream(squares).sum();
        double trust = TRUST * effective / (effective + CONVINCING);
        List<Marginal> axes = new ArrayList<>();
        for (Marginal axis : channel.axes()) {
            int place = axes.size();
            double[] coordinates =
                    own.stream().mapToDouble(point -> point.coordinates[place]).toArray();
            axes.add(axis.learn(coordinates, squares, BLUR / Math.cbrt(effective), trust));
        }
        return new Channel(channel.marks(), axes);
    }
}
