package org.laddermc.histo;

import java.util.List;

/** The numbers of a histogram, profile, counter or point set, in one copy for each weight stream. */
public sealed interface Content permits Binned, PointSet {
    /** Returns the number of weight streams; stream 0 is the nominal one. */
    int streams();

    /** Returns the number of coordinates of its {@linkplain #points points}. */
    int dimension();

    /**
     * Returns one stream as it is plotted: a point for each bin, whose last coordinate is a histogram's density, a
     * profile's mean or a counter's sum.
     */
    List<Point> points(int stream);
}
