package org.laddermc.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;

/** A surface to draw shapes and text on, in points from the top left corner. */
record Canvas(Graphics2D graphics) {
    static final Color INK = new Color(0x1a1a1a);
    static final double LABEL_SIZE = 17;
    static final double TICK_SIZE = 15;

    /** Which part of a text stands at the given place. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    static Stroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
    }

    static Stroke dashed(double width, float... pattern) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, pattern, 0);
    }

    void fill(Shape shape, Color colour) {
        graphics.setPaint(colour);
        graphics.fill(shape);
    }

    void draw(Shape shape, Color colour, Stroke stroke) {
        graphics.setPaint(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    /** Writes on the baseline y, smaller than {@code size} if that is needed to fit into {@code room}. */
    void text(String text, double x, double y, Anchor anchor, double size, double room) {
        write(text, AffineTransform.getTranslateInstance(x, y), anchor, size, room);
    }

    /** Writes upwards along the baseline x, centred on y. */
    void upwards(String text, double x, double y, double size, double room) {
        write(text, new AffineTransform(0, -1, 1, 0, x, y), Anchor.MIDDLE, size, room);
    }

    private void write(String text, AffineTransform place, Anchor anchor, double size, double room) {
        Lettering lettering = Lettering.of(text);
        if (lettering.width() > 0) {
            double scale = Math.min(size, room / lettering.width());
            place.scale(scale, scale);
            place.translate(-lettering.width() * (anchor == Anchor.START ? 0 : anchor == Anchor.END ? 1 : 0.5), 0);
            fill(lettering.outline(place), INK);
        }
    }
}
