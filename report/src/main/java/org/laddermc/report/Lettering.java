package org.laddermc.report;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.laddermc.histo.latex.Latex;
import org.laddermc.histo.latex.Piece;

/** A line of text with LaTeX, set as one outline that starts at the origin. Lengths are in units of its size. */
final class Lettering {
    private static final double SCRIPT = 0.72;

    private final Path2D outline = new Path2D.Float();
    private double width;

    private Lettering(List<Piece> pieces) {
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Text text) {
                text.characters().codePoints().forEach(c -> character(c, text.slanted()));
            } else if (piece instanceof Piece.Scripts scripts) {
                Lettering below = new Lettering(scripts.below());
                Lettering above = new Lettering(scripts.above());
                place(below.outline, width, scripts.above().isEmpty() ? 0.18 : 0.26, SCRIPT);
                place(above.outline, width + 0.04, -0.4, SCRIPT);
                width += SCRIPT * Math.max(below.width, above.width) + 0.05;
            } else if (piece instanceof Piece.Marked marked) {
                mark(marked.mark(), new Lettering(marked.body()));
            }
        }
    }

    static Lettering of(String text) {
        return new Lettering(Latex.parse(text));
    }

    double width() {
        return width;
    }

    Shape outline(AffineTransform placement) {
        return placement.createTransformedShape(outline);
    }

    private void character(int character, boolean slanted) {
        Typeface.Glyph glyph = (slanted ? Typeface.SLANTED : Typeface.UPRIGHT).glyph(character);
        place(glyph.outline(), width, 0, 1);
        width += glyph.advance();
    }

    private void mark(String mark, Lettering body) {
        Rectangle2D ink = body.outline.getBounds2D();
        double top = Math.min(ink.getMinY(), -0.55) - 0.13;
        double start = mark.equals("sqrt") ? width + 0.55 : width;
        double left = start + 0.12;
        double right = start + body.width;
        double middle = (left + right) / 2;
        switch (mark) {
            case "sqrt" ->
                stroke(width + 0.05, -0.35, width + 0.17, -0.4, width + 0.32, 0, start, top - 0.1, right, top - 0.1);
            case "hat" -> stroke(middle - 0.17, top + 0.03, middle, top - 0.13, middle + 0.17, top + 0.03);
            case "tilde" ->
                stroke(middle - 0.22, top, middle - 0.1, top - 0.09, middle + 0.1, top, middle + 0.22, top - 0.09);
            case "vec" -> stroke(left, top, right, top, right - 0.14, top - 0.12);
            case "slash" -> stroke(start, 0.1, right, top);
            default -> stroke(left, top, right, top);
        }
        place(body.outline, start, 0, 1);
        width = right + 0.03;
    }

    private void stroke(double... corners) {
        Path2D line = new Path2D.Double();
        line.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            line.lineTo(corners[i], corners[i + 1]);
        }
        // The stroke is made at a large size, since Java drops details far below one unit.
        line.transform(AffineTransform.getScaleInstance(100, 100));
        place(new BasicStroke(6, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL).createStrokedShape(line), 0, 0, 0.01);
    }

    private void place(Shape shape, double x, double y, double scale) {
        outline.append(shape.getPathIterator(new AffineTransform(scale, 0, 0, scale, x, y)), false);
    }
}
