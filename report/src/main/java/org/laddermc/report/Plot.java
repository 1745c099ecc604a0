package org.laddermc.report;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.laddermc.report.Series.Style;

/**
 * Curves over one x axis, with an optional panel below that sets them against the first. The ranges and the legend's
 * place follow from the curves. All texts may hold LaTeX between dollar signs.
 *
 * <pre>{@code
 * new Plot("Gluon").x("$x$", true).y("$xg$", false).add(Series.line("CT10", x, y)).write(Path.of("gluon.svg"));
 * }</pre>
 */
public final class Plot extends Figure {
    private static final double RIGHT = 22;
    private static final double LOWER_HEIGHT = 130;
    private static final double BETWEEN = 14;

    private enum Lower {
        NONE,
        RATIO,
        DIFFERENCE
    }

    private final List<Series> curves = new ArrayList<>();
    private final List<Pen> pens = new ArrayList<>();
    private String xLabel = "";
    private String yLabel = "";
    private String lowerLabel = "";
    private String footnote = "";
    private int reference;
    private boolean logX;
    private boolean logY;
    private Lower lower = Lower.NONE;

    /** Starts a plot with linear axes and no curve. */
    public Plot(String title) {
        super(title);
    }

    /** Sets the x axis. */
    public Plot x(String label, boolean logarithmic) {
        xLabel = label;
        logX = logarithmic;
        return this;
    }

    /** Sets the y axis. */
    public Plot y(String label, boolean logarithmic) {
        yLabel = label;
        logY = logarithmic;
        return this;
    }

    /** Adds a curve. */
    public Plot add(Series curve) {
        return add(curve, (int)
                curves.stream().filter(other -> other.style() != Style.DATA).count());
    }

    /** Adds a curve with the colour and dashes of this number, from 0, so that it looks the same in every plot. */
    public Plot add(Series curve, int look) {
        curves.add(curve);
        pens.add(curve.style() == Style.DATA ? Pen.DATA : Pen.of(look));
        return this;
    }

    /** Adds a panel of each curve divided by the first, in the bins or at the points that they share. */
    public Plot ratio(String label) {
        lowerLabel = label;
        lower = Lower.RATIO;
        return this;
    }

    /** Adds a panel of each curve minus the first, for quantities that change sign. */
    public Plot difference(String label) {
        lowerLabel = label;
        lower = Lower.DIFFERENCE;
        return this;
    }

    /** Sets the lower panel against the curve of this position in place of the first. */
    void reference(int position) {
        reference = position;
    }

    /** Adds a line below the plot. */
    void footnote(String text) {
        footnote = text;
    }

    @Override
    Dimension size() {
        return new Dimension(WIDTH, heading.height() + 524 - (lower == Lower.NONE ? 80 : 0) + footnoteHeight());
    }

    private int footnoteHeight() {
        return footnote.isEmpty() ? 0 : 22;
    }

    @Override
    void draw(Canvas canvas) {
        boolean two = lower != Lower.NONE && !curves.isEmpty();
        List<Series> relative = two ? relativeCurves() : List.of();
        double level = lower == Lower.RATIO ? 1 : 0;
        double height = size().height - footnoteHeight() - heading.height() - 60 - (two ? LOWER_HEIGHT + BETWEEN : 0);
        Scale x = view.x().applied(Ranges.x(curves, view.x().isLogarithmic(logX)));
        Scale y = view.y().applied(Ranges.y(inView(curves), view.y().isLogarithmic(logY)));
        Scale lowerY = view.lower().applied(Ranges.relative(inView(relative), level));
        Legend legend = new Legend(inView(curves), pens);
        Frame frame = frame(x, y, height, Frame.margin(lowerY, LOWER_HEIGHT));
        for (double more = 0.1;
                more < 1.3
                        && Double.isNaN(view.y().high())
                        && legend.freePlace(frame).isEmpty();
                more += 0.1) {
            frame = frame(x, y.widened(0, more), height, Frame.margin(lowerY, LOWER_HEIGHT));
        }
        new Panel(canvas, frame).draw(curves, pens, frame.y().low() < 0 ? 0 : Double.NaN);
        frame.draw(canvas, yLabel);
        heading.draw(canvas, frame.box().getMinX());
        legend.draw(canvas, legend.freePlace(frame).orElse(legend.corner(frame)));
        if (two) {
            Rectangle2D box = frame.box();
            frame = new Frame(
                    new Rectangle2D.Double(box.getX(), box.getMaxY() + BETWEEN, box.getWidth(), LOWER_HEIGHT),
                    x,
                    lowerY);
            new Panel(canvas, frame).draw(relative, pens, level);
            frame.draw(canvas, lowerLabel);
        }
        frame.labelX(canvas, xLabel);
        canvas.text(footnote, WIDTH / 2.0, size().height - 9, Canvas.Anchor.MIDDLE, 13, WIDTH - 20);
    }

    private Frame frame(Scale x, Scale y, double height, double leastMargin) {
        double left = Math.max(Frame.margin(y, height), leastMargin);
        return new Frame(new Rectangle2D.Double(left, heading.height(), WIDTH - RIGHT - left, height), x, y);
    }

    private List<Series> inView(List<Series> all) {
        return view.equals(View.AUTOMATIC)
                ? all
                : all.stream().map(curve -> curve.within(view.x())).toList();
    }

    private List<Series> relativeCurves() {
        return curves.stream()
                .map(curve -> curve.relativeTo(curves.get(reference), lower == Lower.DIFFERENCE))
                .toList();
    }
}
