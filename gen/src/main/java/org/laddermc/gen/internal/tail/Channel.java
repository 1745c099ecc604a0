package org.laddermc.gen.internal.tail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.gen.internal.sampling.Marginal;

/**
 * One way to draw an event: a Born point, and some rungs that are put into the ladders.
 *
 * @param marks the sort of each of those rungs
 * @param axes the density of each coordinate: those of the Born point, then an angle and a hardness for each mark
 */
record Channel(List<Mark> marks, List<Marginal> axes) {
    /** A sort of rung. With the parton that branches, it fixes the splitting. */
    record Mark(int side, boolean emitsGluon, boolean onLine) {
        static final List<Mark> ALL = IntStream.range(0, 8)
                .mapToObj(bits -> new Mark(bits & 1, (bits & 2) > 0, (bits & 4) > 0))
                .toList();

        boolean endsLine() {
            return onLine && !emitsGluon;
        }
    }

    /**
     * A rung of an event, as a channel may have put it in.
     *
     * @param shift what it adds to the coordinate of the Born rapidity
     * @param perRate the area of the {@link RungMap}'s square, per rung that the ladder makes there by itself
     */
    record Marked(Mark mark, double angle, double hardness, double shift, double perRate) {}

    /** Returns this channel with one more mark. */
    Channel and(Mark mark, Marginal angle, Marginal hardness) {
        List<Mark> moreMarks = new ArrayList<>(marks);
        moreMarks.add(mark);
        List<Marginal> moreAxes = new ArrayList<>(axes);
        moreAxes.addAll(List.of(angle, hardness));
        return new Channel(moreMarks, moreAxes);
    }

    /** Returns the place of a mark's angle among the coordinates. Its hardness comes next. */
    int angleAxis(int mark) {
        return axes.size() - 2 * (marks.size() - mark);
    }

    /** Returns the density of an event over that which uniform Born points and plain ladders give it. */
    double density(double[] born, List<Marked> rungs) {
        double density = ways(0, 0, born[born.length - 1], rungs);
        for (int axis = 0; density > 0 && axis < born.length - 1; axis++) {
            density *= axes.get(axis).at(born[axis]);
        }
        return density;
    }

    /**
     * Sums over the ways to give the marks from one on to different rungs.
     *
     * @param taken has a bit for each rung that has a mark
     * @param rapidity the Born point's last coordinate, with the shifts of those rungs
     */
    private double ways(int mark, long taken, double rapidity, List<Marked> rungs) {
        if (mark == marks.size()) {
            return axes.get(angleAxis(0) - 1).at(rapidity - Math.floor(rapidity));
        }
        double sum = 0;
        for (int i = 0; i < rungs.size(); i++) {
            Marked rung = rungs.get(i);
            if (rung.mark.equals(marks.get(mark)) && (taken >> i & 1) == 0) {
                sum += axes.get(angleAxis(mark)).at(rung.angle)
                        * axes.get(angleAxis(mark) + 1).at(rung.hardness)
                        * rung.perRate
                        * ways(mark + 1, taken | 1L << i, rapidity + rung.shift, rungs);
            }
        }
        return sum;
    }
}
