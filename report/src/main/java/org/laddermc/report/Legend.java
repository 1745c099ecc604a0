package org.laddermc.report;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.laddermc.histo.Coordinate;
import org.laddermc.report.Canvas.Anchor;
import org.laddermc.report.Series.Band;
import org.laddermc.report.Series.Style;

/** The names of the curves and of their kinds of band, placed where they hide nothing. */
final class Legend {
    private static final double SIZE = 14;
    private static final double SYMBOL = 28;
    private static final double INSET = 16;

    /** A line of the legend, whose symbol is drawn into a box. */
    private record Entry(String label, BiConsumer<Canvas, Rectangle2D> symbol) {}

    private final List<Series> curves;
    private final List<Entry> entries = new ArrayList<>();
    private final double widest;

    Legend(List<Series> curves, List<Pen> pens) {
        this.curves = curves;
        Map<String, Entry> bands = new LinkedHashMap<>();
        boolean several =
                curves.stream().filter(curve -> !curve.bands().isEmpty()).count() > 1;
        for (int i = 0; i < curves.size(); i++) {
            Style style = curves.get(i).style();
            Pen pen = pens.get(i);
            entries.add(new Entry(curves.get(i).label(), (canvas, box) -> curve(canvas, box, style, pen)));
            Pen bandPen = several ? new Pen(Color.DARK_GRAY, pen.stroke()) : pen;
            for (Band band : curves.get(i).bands()) {
                bands.putIfAbsent(
                        band.label(), new Entry(band.label(), (canvas, box) -> band(canvas, box, band, bandPen)));
            }
        }
        entries.addAll(bands.values());
        entries.removeIf(entry -> entry.label().isEmpty());
        widest = entries.stream()
                .mapToDouble(entry -> Lettering.of(entry.label()).width())
                .max()
                .orElse(0);
    }

    /** Returns a place in the frame that no curve touches. */
    Optional<Rectangle2D> freePlace(Frame frame) {
        Rectangle2D first = corner(frame);
        double left = frame.box().getMinX() + INSET;
        double middle = (left + first.getX()) / 2;
        double bottom = frame.box().getMaxY() - INSET - first.getHeight();
        double[][] places = {
            {first.getX(), first.getY()},
            {left, first.getY()},
            {left, bottom},
            {first.getX(), bottom},
            {middle, bottom},
            {middle, first.getY()}
        };
        for (double[] place : places) {
            Rectangle2D box = new Rectangle2D.Double(place[0], place[1], first.getWidth(), first.getHeight());
            if (entries.isEmpty() || curves.stream().noneMatch(curve -> touches(curve, frame, box))) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    /** Returns the place in the top right corner. */
    Rectangle2D corner(Frame frame) {
        Rectangle2D box = frame.box();
        double height = Math.min(entries.size() * 21, 0.6 * box.getHeight());
        double width = Math.min(SYMBOL + 8 + widest * size(height), box.getWidth() - 2 * INSET);
        return new Rectangle2D.Double(box.getMaxX() - INSET - width, box.getMinY() + INSET - 2, width, height);
    }

    void draw(Canvas canvas, Rectangle2D place) {
        double line = place.getHeight() / entries.size();
        double size = size(place.getHeight());
        for (int i = 0; i < entries.size(); i++) {
            double y = place.getY() + (i + 0.5) * line;
            Entry entry = entries.get(i);
            entry.symbol().accept(canvas, new Rectangle2D.Double(place.getX(), y - 0.4 * size, SYMBOL, 0.8 * size));
            canvas.text(
                    entry.label(),
                    place.getX() + SYMBOL + 8,
                    y + 0.36 * size,
                    Anchor.START,
                    size,
                    place.getWidth() - SYMBOL - 8);
        }
    }

    private double size(double height) {
        return Math.min(SIZE, height / Math.max(1, entries.size()) / 1.3);
    }

    private static boolean touches(Series curve, Frame frame, Rectangle2D box) {
        double before = Double.NaN;
        for (int i = 0; i < curve.points().size(); i++) {
            Coordinate x = curve.points().get(i).x();
            Coordinate y = curve.points().get(i).measured();
            double low = Double.isNaN(y.low()) ? y.value() : y.low();
            double high = Double.isNaN(y.high()) ? y.value() : y.high();
            for (Band band : curve.bands()) {
                low = band.ranges().get(i).low() < low ? band.ranges().get(i).low() : low;
                high = band.ranges().get(i).high() > high ? band.ranges().get(i).high() : high;
            }
            double left = frame.across(x.low());
            double top = frame.down(high);
            double level = frame.down(y.value());
            if (box.intersects(left - 6, top - 6, frame.across(x.high()) - left + 12, frame.down(low) - top + 12)
                    || (!Double.isNaN(before + level) && box.intersectsLine(left, before, left, level))) {
                return true;
            }
            before = level;
        }
        return false;
    }

    private static void curve(Canvas canvas, Rectangle2D box, Style style, Pen pen) {
        boolean marked = style == Style.DATA || style == Style.MARKERS;
        Line2D line = new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
        canvas.draw(line, pen.colour(), marked ? Canvas.solid(1.1) : pen.stroke());
        if (marked) {
            canvas.fill(Pen.marker(box.getCenterX(), box.getCenterY()), pen.colour());
        }
    }

    private static void band(Canvas canvas, Rectangle2D box, Band band, Pen pen) {
        if (band.shaded()) {
            canvas.fill(box, pen.shade());
        } else {
            canvas.draw(box, pen.colour(), Pen.DOTTED);
        }
    }
}
