package org.laddermc.report;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.laddermc.report.Canvas.Anchor;
import org.laddermc.report.Scale.Tick;

/** The box of one panel with its two scales: where a value lies, and the ticks and labels round it. */
record Frame(Rectangle2D box, Scale x, Scale y) {
    private static final double GAP = 7;

    double across(double value) {
        return box.getMinX() + x.share(value) * box.getWidth();
    }

    double down(double value) {
        return box.getMaxY() - y.share(value) * box.getHeight();
    }

    /** Returns the room that a vertical scale of this height needs for its numbers and its label. */
    static double margin(Scale y, double height) {
        double widest = yTicks(y, height).stream()
                .mapToDouble(tick -> Lettering.of(tick.label()).width())
                .max()
                .orElse(0);
        return Math.min(200, Math.max(78, 42 + widest * Canvas.TICK_SIZE));
    }

    static List<Tick> yTicks(Scale y, double height) {
        return y.ticks(height < 200 ? 5 : 7);
    }

    /** Draws the box, its ticks, and the numbers and label of y. */
    void draw(Canvas canvas, String yLabel) {
        Path2D lines = new Path2D.Double(box);
        for (Tick tick : xTicks()) {
            double at = across(tick.value());
            double length = tick.major() ? 9 : 4.5;
            lines.append(new Line2D.Double(at, box.getMaxY(), at, box.getMaxY() - length), false);
            lines.append(new Line2D.Double(at, box.getMinY(), at, box.getMinY() + length), false);
        }
        for (Tick tick : yTicks(y, box.getHeight())) {
            double at = down(tick.value());
            double length = tick.major() ? 9 : 4.5;
            lines.append(new Line2D.Double(box.getMinX(), at, box.getMinX() + length, at), false);
            lines.append(new Line2D.Double(box.getMaxX(), at, box.getMaxX() - length, at), false);
            canvas.text(tick.label(), box.getMinX() - GAP, at + 5.5, Anchor.END, Canvas.TICK_SIZE, box.getMinX() - 30);
        }
        canvas.draw(lines, Canvas.INK, Canvas.solid(1));
        canvas.upwards(yLabel, 22, box.getCenterY(), Canvas.LABEL_SIZE, box.getHeight() + 8);
    }

    /** Writes the numbers and the label of x below the box. */
    void labelX(Canvas canvas, String label) {
        for (Tick tick : xTicks()) {
            canvas.text(tick.label(), across(tick.value()), box.getMaxY() + 22, Anchor.MIDDLE, Canvas.TICK_SIZE, 70);
        }
        canvas.text(label, box.getMaxX(), box.getMaxY() + 48, Anchor.END, Canvas.LABEL_SIZE, box.getWidth());
    }

    private List<Tick> xTicks() {
        return x.ticks(8);
    }
}
