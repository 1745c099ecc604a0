package org.laddermc.histo.conventions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Totals;

/** The cross sections that Rivet's files state for their variations, which need not be those of the weights' sums. */
public final class StatedCrossSections {
    /** The key of a set's annotation, with a line of value and error for each variation. Files hold it as objects. */
    public static final String KEY = "CrossSections";

    private StatedCrossSections() {}

    /** Returns the cross section of each stream of a set with these totals, the stated one if there is one. */
    public static PointSet of(HistogramSet set, Totals totals) {
        List<List<Point>> streams = new ArrayList<>(totals.crossSections().byStream());
        List<String> lines = set.annotation(KEY).lines().toList();
        for (int i = 0; i < lines.size() && lines.size() == streams.size() - 1; i++) {
            String[] words = lines.get(i).split(" ", 2);
            streams.set(
                    i + 1,
                    List.of(Point.of(Coordinate.of(Double.parseDouble(words[0]), Double.parseDouble(words[1])))));
        }
        return new PointSet(1, streams);
    }

    /** Returns the annotation for these cross sections, or nothing if the totals give them anyway. */
    public static String note(Content stated, Totals totals) {
        if (stated.streams() != totals.all().streams()
                || IntStream.range(0, stated.streams())
                        .anyMatch(stream -> stated.points(stream).size() != 1)
                || IntStream.range(0, stated.streams())
                        .noneMatch(stream ->
                                Math.abs(point(stated, stream).value() / totals.crossSection(stream) - 1) > 1e-10)) {
            return "";
        }
        return IntStream.range(1, stated.streams())
                .mapToObj(stream -> point(stated, stream))
                .map(picobarns -> picobarns.value() + " " + (picobarns.minus() + picobarns.plus()) / 2)
                .collect(Collectors.joining("\n"));
    }

    private static Coordinate point(Content stated, int stream) {
        return stated.points(stream).get(0).measured();
    }
}
