package org.laddermc.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;

/** Tells JFreeChart where values lie. {@link Frame} draws the ticks, as JFreeChart's axes need system fonts. */
final class ScaleAxis extends ValueAxis {
    private static final long serialVersionUID = 1;

    private final transient Scale scale;

    ScaleAxis(Scale scale) {
        super("", null);
        this.scale = scale;
        // With the widest range JFreeChart skips no corner that lies outside the frame.
        setRange(-Double.MAX_VALUE, Double.MAX_VALUE);
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge)
                ? area.getMinX() + scale.share(value) * area.getWidth()
                : area.getMaxY() - scale.share(value) * area.getHeight();
    }

    @Override
    public double java2DToValue(double at, Rectangle2D area, RectangleEdge edge) {
        return scale.value(
                RectangleEdge.isTopOrBottom(edge)
                        ? (at - area.getMinX()) / area.getWidth()
                        : (area.getMaxY() - at) / area.getHeight());
    }

    @Override
    protected void autoAdjustRange() {}

    @Override
    public void configure() {}

    @Override
    public AxisState draw(
            Graphics2D g,
            double cursor,
            Rectangle2D plotArea,
            Rectangle2D dataArea,
            RectangleEdge edge,
            PlotRenderingInfo info) {
        return new AxisState(cursor);
    }

    @Override
    public List<?> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return List.of();
    }
}
