package org.laddermc.report;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.report.Canvas.Anchor;

/** A quantity over two variables, as coloured cells. Empty cells stay white. */
final class HeatMap extends Figure {
    private static final int LEVELS = 48;
    private static final double HEIGHT = 384;
    private static final int[] RAMP = {0xfff5c0, 0xfdc463, 0xef7b3b, 0xc4344e, 0x7a1d6d, 0x24104f};

    private final Item item;
    private final List<Point> cells;

    HeatMap(String title, Item item) {
        super(title);
        this.item = item;
        cells = item.content().points(0);
    }

    @Override
    Dimension size() {
        return new Dimension(WIDTH, heading.height() + 444);
    }

    @Override
    void draw(Canvas canvas) {
        Scale y = scale(1, Item.LOG_Y, view.y());
        Scale z = Scale.covering(values(), false);
        if (z.low() > 0 && z.high() > 300 * z.low()) {
            z = Scale.covering(values(), true);
        }
        String zLabel = item.annotation(CardNotes.Z_LABEL);
        double left = Frame.margin(y, HEIGHT);
        Frame frame = new Frame(
                new Rectangle2D.Double(left, heading.height(), WIDTH - (zLabel.isEmpty() ? 104 : 122) - left, HEIGHT),
                scale(0, Item.LOG_X, view.x()),
                y);
        Map<Integer, Path2D> areas = new TreeMap<>();
        for (Point cell : cells) {
            double value = cell.measured().value();
            if (value != 0 && Double.isFinite(value)) {
                int level = (int) Math.max(0, Math.min(LEVELS - 1, LEVELS * z.share(value)));
                areas.computeIfAbsent(level, key -> new Path2D.Float()).append(box(frame, cell), false);
            }
        }
        canvas.graphics().setClip(frame.box());
        areas.forEach((level, area) -> canvas.fill(area, colour(level)));
        canvas.graphics().setClip(null);
        frame.draw(canvas, item.annotation(Item.Y_LABEL));
        frame.labelX(canvas, item.annotation(Item.X_LABEL));
        heading.draw(canvas, frame.box().getMinX());
        key(canvas, new Rectangle2D.Double(frame.box().getMaxX() + 12, heading.height(), 16, HEIGHT), z);
        canvas.upwards(zLabel, WIDTH - 8, frame.box().getCenterY(), Canvas.TICK_SIZE, HEIGHT);
    }

    private static void key(Canvas canvas, Rectangle2D bar, Scale z) {
        for (int level = 0; level < LEVELS; level++) {
            canvas.fill(
                    new Rectangle2D.Double(bar.getX(), bar.getY(), bar.getWidth(), HEIGHT * (LEVELS - level) / LEVELS),
                    colour(level));
        }
        canvas.draw(bar, Canvas.INK, Canvas.solid(1));
        for (Scale.Tick tick : Frame.yTicks(z, HEIGHT)) {
            double y = bar.getMaxY() - HEIGHT * z.share(tick.value()) + 5;
            canvas.text(tick.label(), bar.getMaxX() + 6, y, Anchor.START, Canvas.TICK_SIZE, 66);
        }
    }

    /** A point without a bin is shown as a small square. */
    private static Rectangle2D box(Frame frame, Point cell) {
        Coordinate x = cell.x();
        Coordinate y = cell.coordinates().get(1);
        Rectangle2D box = new Rectangle2D.Double();
        double xPad = x.low() == x.high() ? 5 : 0;
        double yPad = y.low() == y.high() ? 5 : 0;
        box.setFrameFromDiagonal(
                frame.across(x.low()) - xPad,
                frame.down(y.low()) + yPad,
                frame.across(x.high()) + xPad,
                frame.down(y.high()) - yPad);
        return box;
    }

    private DoubleStream values() {
        return cells.stream().mapToDouble(cell -> cell.measured().value()).filter(value -> value != 0);
    }

    private Scale scale(int direction, String logKey, View.Span span) {
        List<Point> along = cells.stream()
                .map(cell -> Point.of(cell.coordinates().get(direction), cell.measured()))
                .toList();
        return span.applied(Ranges.x(
                List.of(Series.of("", Series.Style.STEPS, along)),
                span.isLogarithmic(item.annotation(logKey).equals("1"))));
    }

    private static Color colour(int level) {
        double at = (level + 0.5) / LEVELS * (RAMP.length - 1);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RAMP[(int) at] >> shift) & 0xff;
            int to = (RAMP[(int) at + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (at % 1) * (to - from)) << shift;
        }
        return new Color(rgb);
    }
}
