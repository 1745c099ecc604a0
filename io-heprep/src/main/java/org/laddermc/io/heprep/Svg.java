package org.laddermc.io.heprep;

import org.laddermc.event.Pdg;
import org.laddermc.io.Numbers;
import org.laddermc.io.Xml;

/** An SVG picture that is being drawn; y runs downward. */
final class Svg {
    static final int WIDTH = 1000;
    static final String INK = "#222222";
    static final String FAINT = "#666666";

    private static final int STEPS_PER_TURN = 12;

    private final StringBuilder body = new StringBuilder();

    /** A place in the picture. */
    record Point(double x, double y) {
        Point plus(double right, double down) {
            return new Point(x + right, y + down);
        }

        @Override
        public String toString() {
            return number(x) + "," + number(y);
        }
    }

    static String number(double value) {
        return Numbers.rounded(Math.round(10 * value) / 10.0, 8);
    }

    /** Adds markup as it is. */
    void raw(String markup) {
        body.append(markup).append('\n');
    }

    /** Adds the user's text at the top. */
    void heading(String text) {
        raw("<text x=\"40\" y=\"34\" font-size=\"20\" fill=\"" + INK + "\">" + Xml.text(text) + "</text>");
    }

    /** Adds text, in which "_T" is a subscript; the anchor is start, middle or end. */
    void text(Point at, String anchor, int size, String colour, String text) {
        String markup = Xml.text(text).replace("_T", "<tspan baseline-shift=\"sub\" font-size=\"70%\">T</tspan>");
        raw("<text x=\"" + number(at.x()) + "\" y=\"" + number(at.y()) + "\" text-anchor=\"" + anchor
                + "\" font-size=\"" + size + "\" fill=\"" + colour + "\">" + markup + "</text>");
    }

    void line(String colour, double width, Point... points) {
        StringBuilder list = new StringBuilder();
        for (Point point : points) {
            list.append(list.isEmpty() ? "" : " ").append(point);
        }
        raw("<polyline points=\"" + list + "\" fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(width)
                + "\"/>");
    }

    /** Draws the line of a scalar. */
    void dashes(String colour, Point from, Point to) {
        raw("<g stroke-dasharray=\"7 5\">");
        line(colour, 1.8, from, to);
        raw("</g>");
    }

    /** Adds a dot, with the text that a browser shows when the pointer rests on it. */
    void dot(Point at, double radius, String colour, String tip) {
        raw("<circle cx=\"" + number(at.x()) + "\" cy=\"" + number(at.y()) + "\" r=\"" + number(radius) + "\" fill=\""
                + colour + (tip.isEmpty() ? "\"/>" : "\"><title>" + Xml.text(tip) + "</title></circle>"));
    }

    /** Draws a particle's line: curly for a gluon, wavy for an electroweak boson, and else straight. */
    void propagator(int id, String colour, Point from, Point to) {
        if (id != Pdg.GLUON && (Math.abs(id) < Pdg.PHOTON || Math.abs(id) > Pdg.W)) {
            line(colour, 1.8, from, to);
            return;
        }
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        double cos = (to.x() - from.x()) / length;
        double sin = (to.y() - from.y()) / length;
        double curl = id == Pdg.GLUON ? 3.6 : 0;
        double turns = Math.floor(length / (id == Pdg.GLUON ? 10 : 14)) + 0.5;
        Point[] points = new Point[(int) (STEPS_PER_TURN * turns) + 1];
        for (int i = 0; i < points.length; i++) {
            double phase = 2 * Math.PI * i / STEPS_PER_TURN;
            double along = (length - 2 * curl) * i / (points.length - 1) + curl * (1 - Math.cos(phase));
            double across = 4.5 * Math.sin(phase);
            points[i] = from.plus(along * cos + across * sin, along * sin - across * cos);
        }
        line(colour, 1.4, points);
    }

    String finish(String title, double height) {
        String size = WIDTH + " " + number(height);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
                + size + "\" width=\"" + WIDTH + "\" height=\"" + number(height)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>"
                + Xml.text(title)
                + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" + body + "</svg>\n";
    }
}
