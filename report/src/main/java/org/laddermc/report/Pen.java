package org.laddermc.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;

/** The colour and line of a curve. The colours stay apart for colour-blind readers, and the dashes in grey print. */
record Pen(Color colour, Stroke stroke) {
    static final Pen DATA = new Pen(Color.BLACK, Canvas.solid(1.1));
    static final Stroke DOTTED = Canvas.dashed(1, 1.5f, 2);

    private static final int[] COLOURS = {0xd1342f, 0x1f6fc4, 0x1b9e77, 0xe69f00, 0x8e44ad, 0x56b4e9, 0x7f5539};
    private static final float[][] DASHES = {{1}, {7, 2.5f}, {8, 2.5f, 2, 2.5f}, {3.5f, 2}};

    /** Returns the pen of the prediction with this number, from 0. */
    static Pen of(int number) {
        int dash = number % DASHES.length;
        return new Pen(
                new Color(COLOURS[number % COLOURS.length]),
                dash == 0 ? Canvas.solid(1.8) : Canvas.dashed(1.8, DASHES[dash]));
    }

    static Shape marker(double x, double y) {
        return new Ellipse2D.Double(x - 2.8, y - 2.8, 5.6, 5.6);
    }

    Color shade() {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), equals(DATA) ? 36 : 54);
    }
}
