package org.laddermc.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;
import org.laddermc.report.Series.Band;
import org.laddermc.report.Series.Style;

/** Draws curves inside a frame: bands first, then lines and error bars, then markers. */
final class Panel {
    private static final double[] GAP = {Double.NaN, Double.NaN};

    private final Canvas canvas;
    private final Frame frame;

    // What comes first lies on top, so it is drawn last.
    private final Deque<Line> lines = new ArrayDeque<>();
    private final Deque<Markers> markers = new ArrayDeque<>();

    private record Line(Shape path, Color colour, Stroke stroke) {}

    private record Markers(List<Shape> shapes, Color colour) {}

    Panel(Canvas canvas, Frame frame) {
        this.canvas = canvas;
        this.frame = frame;
    }

    /** Draws the curves, the first on top, and a level line unless that is NaN. */
    void draw(List<Series> curves, List<Pen> pens, double level) {
        canvas.graphics().setClip(frame.box());
        for (int i = 0; i < curves.size(); i++) {
            Series curve = curves.get(i);
            for (Band band : curve.bands()) {
                band(curve, band, pens.get(i));
            }
            if (curve.style() == Style.LINE || curve.style() == Style.STEPS) {
                line(
                        path(curve, at -> curve.points().get(at).measured().value()),
                        pens.get(i).colour(),
                        pens.get(i).stroke());
            }
            line(errorBars(curve), pens.get(i).colour(), Canvas.solid(1.1));
            if (curve.style() == Style.DATA || curve.style() == Style.MARKERS) {
                markers(curve, pens.get(i).colour());
            }
        }
        List<double[]> rule = List.of(
                new double[] {frame.x().low(), level}, new double[] {frame.x().high(), level});
        line(rule, Color.GRAY, Canvas.solid(0.8));
        for (Line line : lines) {
            canvas.graphics().setStroke(line.stroke());
            canvas.graphics().setPaint(line.colour());
            canvas.graphics().draw(line.path());
        }
        markers.forEach(set -> set.shapes().forEach(shape -> canvas.fill(shape, set.colour())));
        canvas.graphics().setClip(null);
    }

    private void band(Series curve, Band band, Pen pen) {
        List<Coordinate> ranges = band.ranges().stream()
                .map(range -> Double.isFinite(range.high() - range.low()) ? range : Coordinate.of(Double.NaN, 0))
                .toList();
        List<double[]> lower = path(curve, at -> ranges.get(at).low());
        List<double[]> upper = path(curve, at -> ranges.get(at).high());
        if (!band.shaded()) {
            line(lower, pen.colour(), Pen.DOTTED);
            line(upper, pen.colour(), Pen.DOTTED);
            return;
        }
        for (int start = 0, end = 0; end <= lower.size(); end++) {
            if (end == lower.size() || Double.isNaN(lower.get(end)[1])) {
                shade(lower.subList(start, end), upper.subList(start, end), pen.shade());
                start = end + 1;
            }
        }
    }

    private void shade(List<double[]> lower, List<double[]> upper, Color colour) {
        List<double[]> corners = new ArrayList<>(upper);
        Collections.reverse(corners);
        corners.addAll(0, lower);
        Path2D outline = through(corners);
        if (lower.size() > 1 && outline.getCurrentPoint() != null) {
            outline.closePath();
            canvas.fill(outline, colour);
        }
    }

    /** Returns the corners of a line through the points, or of steps over their bins, with NaN at each gap. */
    private List<double[]> path(Series curve, IntToDoubleFunction height) {
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < curve.points().size(); i++) {
            Coordinate x = curve.points().get(i).x();
            boolean empty = frame.y().log() && curve.points().get(i).measured().value() <= 0;
            double y = empty ? Double.NaN : height.applyAsDouble(i);
            if (curve.style() == Style.LINE) {
                corners.add(new double[] {x.value(), y});
                continue;
            }
            if (i > 0 && Math.abs(x.low() - curve.points().get(i - 1).x().high()) > 0.01 * (x.high() - x.low())) {
                corners.add(GAP);
            }
            corners.add(new double[] {x.low(), y});
            corners.add(new double[] {x.high(), y});
        }
        return corners;
    }

    private List<double[]> errorBars(Series curve) {
        List<double[]> bars = new ArrayList<>();
        for (Point point : curve.points()) {
            double x = centre(point.x());
            Coordinate y = point.measured();
            if (y.high() > y.low() && !(frame.y().log() && y.value() <= 0)) {
                bars.addAll(List.of(new double[] {x, y.low()}, new double[] {x, y.high()}, GAP));
            }
            if (curve.style() == Style.DATA || curve.style() == Style.MARKERS) {
                bars.addAll(List.of(
                        new double[] {point.x().low(), y.value()},
                        new double[] {point.x().high(), y.value()},
                        GAP));
            }
        }
        return bars;
    }

    /** Returns the middle of a bin as it appears, unless the point says where in its bin it lies. */
    private double centre(Coordinate x) {
        Scale scale = frame.x();
        if (Math.abs(x.plus() - x.minus()) > 1e-3 * (x.plus() + x.minus())) {
            return x.value();
        }
        return scale.value((Math.max(0, scale.share(x.low())) + scale.share(x.high())) / 2);
    }

    private void markers(Series curve, Color colour) {
        List<Shape> shapes = new ArrayList<>();
        for (Point point : curve.points()) {
            double x = frame.across(centre(point.x()));
            double y = frame.down(point.measured().value());
            Shape shape = AffineTransform.getTranslateInstance(x, y).createTransformedShape(Pen.marker(0, 0));
            if (!Double.isNaN(x + y) && shape.intersects(frame.box())) {
                shapes.add(shape);
            }
        }
        markers.push(new Markers(shapes, colour));
    }

    private void line(List<double[]> corners, Color colour, Stroke stroke) {
        if (corners.stream().anyMatch(corner -> !Double.isNaN(corner[1]))) {
            lines.push(new Line(through(corners), colour, stroke));
        }
    }

    /** Joins the corners on the page, and starts anew after each gap. */
    private Path2D through(List<double[]> corners) {
        Path2D path = new Path2D.Float();
        boolean joined = false;
        for (double[] corner : corners) {
            double x = frame.across(corner[0]);
            double y = frame.down(corner[1]);
            boolean gap = Double.isNaN(x) || Double.isNaN(y);
            if (!gap && joined) {
                path.lineTo(x, y);
            } else if (!gap) {
                path.moveTo(x, y);
            }
            joined = !gap;
        }
        return path;
    }
}
