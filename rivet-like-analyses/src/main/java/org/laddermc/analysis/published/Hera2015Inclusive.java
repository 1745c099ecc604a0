package org.laddermc.analysis.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.projection.DisEvent;
import org.laddermc.analysis.projection.DisKinematics;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.histo.Axis;
import org.laddermc.io.Numbers;

/**
 * HERA_2015_I1377206: the combined reduced cross sections of H1 and ZEUS (arXiv:1506.06042).
 *
 * <p>The data are values at points (x, Q²), not means over the bins that the reference file draws round them. So each
 * bin gets the mean over a small window that is centred on its point and stays inside y &lt; 1.
 */
public final class Hera2015Inclusive implements Analysis {
    private static final double PICOBARN_GEV2 = 0.3893793721e9;
    private static final double THOMSON_ALPHA = 1 / 137.035999;
    private static final double FERMI_CONSTANT = 1.1663787e-5;
    private static final double W_MASS = 80.385;

    /** A window's half-widths: this share of Q², and {@link #X_WIDTH} of x(1 − x). */
    private static final double Q2_WIDTH = 0.1;

    private static final double X_WIDTH = 0.2;

    private final List<Row> neutral = new ArrayList<>();
    private final List<Row> charged = new ArrayList<>();

    /** The windows of one Q². */
    private record Row(double q2, Histo histogram, List<Window> windows) {}

    /** A window, with the factor that turns its cross section into its bin's content. */
    private record Window(double x, double xReach, double q2Reach, double factor) {}

    @Override
    public String name() {
        return "HERA_2015_I1377206";
    }

    @Override
    public String summary() {
        return "Reduced cross sections of neutral- and charged-current DIS at HERA";
    }

    @Override
    public String description() {
        return """
                arXiv:1506.06042. The tables of the sample's beams are filled: d01 to d04 for neutral-current e+ p
                at 318, 300, 251 and 225 GeV, d05 for e- p, d06 and d07 for charged-current e+ p and e- p. Each bin
                holds the mean over a window round the measured point, at most ±10% in Q² and ±20% in x, which
                the sample must cover. The neutral current is reduced with the event's own α, or 1/137.036 if it
                gives none.""";
    }

    @Override
    public List<Collider> colliders() {
        return Stream.of(HeraTable.values()).map(HeraTable::collider).distinct().toList();
    }

    @Override
    public void book(Booking book) {
        for (HeraTable table : HeraTable.values()) {
            Collider collider = table.collider();
            if (!book.collider().map(collider::matches).orElse(false)) {
                continue;
            }
            double s = Math.pow(book.collider().orElseThrow().energy(), 2);
            String title = (table.isChargedCurrent() ? "CC " : "NC ") + (collider.id1() < 0 ? "$e^+p$" : "$e^-p$");
            for (HeraTable.Column column : table.columns()) {
                String q2 = ", $Q^2$ = " + Numbers.rounded(column.q2(), 6) + " GeV$^2$";
                Plot plot = Plot.of(title + q2, "$x$", "$\\sigma_r$").logX();
                Row row = new Row(column.q2(), book.histogram(column.name(), column.axis(), plot), windows(column, s));
                (table.isChargedCurrent() ? charged : neutral).add(row);
            }
        }
    }

    private static List<Window> windows(HeraTable.Column column, double s) {
        List<Window> windows = new ArrayList<>();
        Axis axis = column.axis();
        for (double x : column.xs()) {
            double y = column.q2() / (x * s);
            double xWidth = X_WIDTH * (1 - x);
            double shrink = Math.min(1, (1 - y) / (y * Q2_WIDTH + xWidth));
            double xReach = shrink * xWidth * x;
            double q2Reach = shrink * Q2_WIDTH * column.q2();
            int bin = axis.find(x);
            windows.add(new Window(x, xReach, q2Reach, (axis.high(bin) - axis.low(bin)) / (4 * xReach * q2Reach)));
        }
        return windows;
    }

    @Override
    public void analyse(EventView event) {
        event.get(new DisKinematics())
                .ifPresent(dis -> fill(dis, event.event().scattering().alphaQed()));
    }

    private void fill(DisEvent dis, double alpha) {
        double x = dis.x();
        double q2 = dis.q2();
        for (Row row : dis.isChargedCurrent() ? charged : neutral) {
            double offset = Math.abs(q2 - row.q2);
            if (offset >= Q2_WIDTH * row.q2) {
                continue;
            }
            for (Window window : row.windows) {
                if (offset < window.q2Reach && Math.abs(x - window.x) < window.xReach) {
                    row.histogram.fill(window.x, window.factor * reduction(dis, alpha > 0 ? alpha : THOMSON_ALPHA));
                }
            }
        }
    }

    /** Returns σ_r divided by d²σ/dx dQ² in pb/GeV². */
    private static double reduction(DisEvent dis, double alpha) {
        if (dis.isChargedCurrent()) {
            double propagator = (1 + dis.q2() / (W_MASS * W_MASS)) / FERMI_CONSTANT;
            return 2 * Math.PI * dis.x() * propagator * propagator / PICOBARN_GEV2;
        }
        double yPlus = 1 + (1 - dis.y()) * (1 - dis.y());
        return dis.x() * dis.q2() * dis.q2() / (2 * Math.PI * alpha * alpha * yPlus * PICOBARN_GEV2);
    }
}
