package org.laddermc.io.heprep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.laddermc.event.FourVector;
import org.laddermc.io.Numbers;
import org.laddermc.io.heprep.Scene.Item;
import org.laddermc.io.heprep.Svg.Point;

/** Particles on the plane of rapidity and log kT. */
final class Plane {
    static final double HEIGHT = 500;

    private static final double LEFT = 80;
    private static final double RIGHT = Svg.WIDTH - 40;
    private static final double TALL = 400;
    private static final int LOWEST_DECADE = -1;
    private static final int MOST_DECADES = 8;
    private static final int MOST_LABELS = 200;
    private static final int WIDEST_RAPIDITY = 14;

    private final Svg svg;
    private final double top;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Point> taken = new ArrayList<>();
    private final int hidden;
    private final int rapidities;
    private final int decades;

    private record Mark(Item item, double rapidity, double kt) {
        boolean isSmall() {
            return item.role() == Role.HADRON || item.role() == Role.PHOTON || item.role() == Role.OTHER;
        }
    }

    Plane(Svg svg, double top, List<Item> items, UnaryOperator<FourVector> frame) {
        this.svg = svg;
        this.top = top;
        for (Item item : items) {
            FourVector p = frame.apply(item.particle().momentum());
            double decade = Math.log10(p.pt()) - LOWEST_DECADE;
            if (Math.abs(p.rapidity()) < WIDEST_RAPIDITY && decade >= 0 && decade < MOST_DECADES) {
                marks.add(new Mark(item, p.rapidity(), p.pt()));
            }
        }
        marks.sort(Comparator.comparing(mark -> mark.item().role()));
        hidden = items.size() - marks.size();
        double widest =
                marks.stream().mapToDouble(mark -> Math.abs(mark.rapidity())).reduce(5, Math::max);
        double hardest = marks.stream().mapToDouble(Mark::kt).reduce(50, Math::max);
        rapidities = 2 * (int) Math.ceil(0.5 * widest + 0.2);
        decades = (int) Math.ceil(Math.log10(1.4 * hardest)) - LOWEST_DECADE;
    }

    /** Draws it; {@code frame} completes the titles of the axes. */
    void draw(String frame) {
        axes(frame);
        List<Role> roles =
                marks.stream().map(mark -> mark.item().role()).distinct().toList();
        for (Role role : roles) {
            Point[] ladder = marks.stream()
                    .filter(mark -> mark.item().role() == role && mark.item().rung() > 0)
                    .map(mark -> at(mark.rapidity(), mark.kt()))
                    .toArray(Point[]::new);
            if (ladder.length > 1) {
                svg.line(role.colour(), 0.7, ladder);
            }
        }
        marks.forEach(this::dot);
        marks.stream().filter(mark -> !mark.isSmall()).forEach(mark -> taken.add(at(mark.rapidity(), mark.kt())));
        marks.forEach(this::label);
        double x = LEFT + 6;
        for (Role role : roles) {
            svg.dot(new Point(x, top + TALL + 70), 5, role.colour(), "");
            svg.text(new Point(x + 10, top + TALL + 74), "start", 13, Svg.INK, role.legend);
            x += 40 + 6.2 * role.legend.length();
        }
        if (hidden > 0) {
            svg.text(new Point(RIGHT, top + TALL + 44), "end", 12, Svg.FAINT, hidden + " outside the frame");
        }
    }

    private void dot(Mark mark) {
        Item item = mark.item();
        Point place = at(mark.rapidity(), mark.kt());
        String name = Names.of(item.particle().id());
        String tip = (item.label() + " " + name).strip() + ": y = " + Numbers.rounded(mark.rapidity(), 3) + ", kT = "
                + Numbers.rounded(mark.kt(), 3) + " GeV";
        svg.dot(
                place,
                mark.isSmall() ? 2.5 : item.role() == Role.BOSON ? 7 : 5,
                item.role().colour(),
                tip);
    }

    /** Puts the label at the corner of its dot that is farthest from the other labelled dots and their labels. */
    private void label(Mark mark) {
        Item item = mark.item();
        if (mark.isSmall() || taken.size() > MOST_LABELS) {
            return;
        }
        Point place = at(mark.rapidity(), mark.kt());
        Point best = Stream.of(place.plus(16, -12), place.plus(-16, -12), place.plus(16, 12), place.plus(-16, 12))
                .max(Comparator.comparingDouble(corner -> room(corner, place)))
                .orElseThrow();
        taken.add(best);
        String text = item.rung() > 0 ? item.label() : Names.of(item.particle().id());
        svg.text(best.plus(0, 5), "middle", 14, item.role().colour(), text);
    }

    private double room(Point corner, Point own) {
        return taken.stream()
                .filter(other -> !other.equals(own))
                .mapToDouble(other -> Math.hypot(other.x() - corner.x(), other.y() - corner.y()))
                .reduce(24, Math::min);
    }

    private void axes(String frame) {
        double bottom = top + TALL;
        for (int y = -rapidities; y <= rapidities; y += 2) {
            double x = at(y, 1).x();
            svg.line(y == 0 ? "#bbbbbb" : "#e8e8e8", 1, new Point(x, top), new Point(x, bottom));
            svg.text(
                    new Point(x, bottom + 20),
                    "middle",
                    14,
                    Svg.INK,
                    Integer.toString(y).replace('-', '−'));
        }
        for (int decade = 0; decade <= decades; decade++) {
            double kt = Math.pow(10, decade + LOWEST_DECADE);
            Point tick = at(-rapidities, kt);
            svg.line("#e8e8e8", 1, tick, new Point(RIGHT, tick.y()));
            svg.text(tick.plus(-8, 5), "end", 14, Svg.INK, Numbers.rounded(kt, 1));
            for (int step = 2; step < 10 && decade < decades; step++) {
                svg.line(
                        Svg.INK,
                        0.7,
                        at(-rapidities, step * kt),
                        at(-rapidities, step * kt).plus(5, 0));
            }
        }
        Point corner = new Point(LEFT, top);
        svg.line(Svg.INK, 1, corner, new Point(RIGHT, top), new Point(RIGHT, bottom), new Point(LEFT, bottom), corner);
        svg.text(new Point(0.5 * (LEFT + RIGHT), bottom + 44), "middle", 16, Svg.INK, "rapidity" + frame);
        svg.raw("<g transform=\"rotate(-90)\">");
        svg.text(new Point(-top - TALL / 2, 28), "middle", 16, Svg.INK, "k_T / GeV" + frame);
        svg.raw("</g>");
    }

    private Point at(double rapidity, double kt) {
        return new Point(
                LEFT + (RIGHT - LEFT) * (0.5 + 0.5 * rapidity / rapidities),
                top + TALL * (1 - (Math.log10(kt) - LOWEST_DECADE) / decades));
    }
}
