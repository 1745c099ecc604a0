package org.laddermc.io.root;

import java.util.List;

/**
 * Makes ROOT's histograms and graphs from plain arrays, which are not copied.
 *
 * <p>An array of cells has the underflow first and the overflow last, so n bins make n + 2 cells. In two dimensions x
 * runs fastest: cell (i, j) is at i + (nx + 2)·j.
 */
public final class RootHistograms {
    private RootHistograms() {}

    /** The title of a plot and those of its axes; each may be empty. */
    public record Titles(String title, String x, String y) {}

    /** For each cell, a sum and the sum of squares that goes with it. */
    public record Cells(double[] sum, double[] sumOfSquares) {}

    /**
     * The sums behind ROOT's mean and standard deviation, over the fills inside the axes' range.
     *
     * @param entries the number of all fills, those out of range included
     */
    public record Moments(
            double entries, double w, double w2, double wx, double wx2, double wy, double wy2, double wxy) {
        /** Returns moments that ROOT works out from the bin centres. */
        public static Moments fromBins(double entries) {
            return new Moments(entries, 0, 0, 0, 0, 0, 0, 0);
        }
    }

    /** One coordinate of a graph's points, with its distances down and up to the ends of the error bars. */
    public record Coordinates(double[] values, double[] minus, double[] plus) {}

    /** Returns a {@code TH1D}; {@code weights} holds Σw and Σw². */
    public static RootObject histogram(Titles titles, double[] edges, Cells weights, Moments moments) {
        return binned(HistogramClasses.H1D, titles, edges, edges.length + 1, weights, moments);
    }

    /** Returns a {@code TH2D}; {@code weights} holds Σw and Σw². */
    public static RootObject histogram2D(
            Titles titles, double[] xEdges, double[] yEdges, Cells weights, Moments moments) {
        int cells = (xEdges.length + 1) * (yEdges.length + 1);
        return binned(HistogramClasses.H2D, titles, xEdges, cells, weights, moments)
                .set("fYaxis", axis("yaxis", titles.y(), yEdges));
    }

    /** Returns a {@code TProfile}; {@code weights} holds Σw and Σw², {@code values} Σw·y and Σw·y². */
    public static RootObject profile(Titles titles, double[] edges, Cells weights, Cells values, Moments moments) {
        int cells = edges.length + 1;
        return binned(HistogramClasses.PROFILE, titles, edges, cells, values, moments)
                .set("fBinEntries", CoreClasses.doubles(ofLength(cells, weights.sum())))
                .set("fBinSumw2", CoreClasses.doubles(ofLength(cells, weights.sumOfSquares())));
    }

    /** Returns a {@code TGraphAsymmErrors}. */
    public static RootObject graph(Titles titles, Coordinates x, Coordinates y) {
        int points = x.values().length;
        // A graph has no axes until it is drawn; they then take their titles from this form.
        boolean labelled = !(titles.x() + titles.y()).isEmpty();
        String title = labelled
                ? String.join(";", part(titles.title()), part(titles.x()), part(titles.y()))
                : part(titles.title());
        return HistogramClasses.GRAPH_WITH_ERRORS
                .create()
                .set("fTitle", title)
                .set("fNpoints", points)
                .set("fX", x.values())
                .set("fEXlow", ofLength(points, x.minus()))
                .set("fEXhigh", ofLength(points, x.plus()))
                .set("fY", ofLength(points, y.values()))
                .set("fEYlow", ofLength(points, y.minus()))
                .set("fEYhigh", ofLength(points, y.plus()))
                .set("fFunctions", CoreClasses.list(List.of()));
    }

    private static String part(String title) {
        return title.replace(";", "#;");
    }

    private static RootObject binned(
            RootClass type, Titles titles, double[] edges, int count, Cells cells, Moments moments) {
        return type.create()
                .set("fTitle", titles.title())
                .set("fNcells", count)
                .set("fXaxis", axis("xaxis", titles.x(), edges))
                .set("fYaxis", HistogramClasses.AXIS.create().named("yaxis", titles.y()))
                .set("fZaxis", HistogramClasses.AXIS.create().named("zaxis", ""))
                .set("fEntries", moments.entries())
                .set("fTsumw", moments.w())
                .set("fTsumw2", moments.w2())
                .set("fTsumwx", moments.wx())
                .set("fTsumwx2", moments.wx2())
                .set("fTsumwy", moments.wy())
                .set("fTsumwy2", moments.wy2())
                .set("fTsumwxy", moments.wxy())
                .set(RootObject.CONTENTS, ofLength(count, cells.sum()))
                .set("fSumw2", CoreClasses.doubles(ofLength(count, cells.sumOfSquares())));
    }

    private static RootObject axis(String name, String title, double[] edges) {
        if (edges.length < 2) {
            throw new IllegalArgumentException("an axis needs at least one bin");
        }
        return HistogramClasses.AXIS
                .create()
                .named(name, title)
                .set("fNbins", edges.length - 1)
                .set("fXmin", edges[0])
                .set("fXmax", edges[edges.length - 1])
                .set("fXbins", CoreClasses.doubles(edges));
    }

    private static double[] ofLength(int length, double[] numbers) {
        if (numbers.length != length) {
            throw new IllegalArgumentException("expected " + length + " numbers but got " + numbers.length);
        }
        return numbers;
    }
}
