package org.laddermc.io.heprep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.io.Numbers;
import org.laddermc.io.heprep.Scene.Item;
import org.laddermc.io.heprep.Svg.Point;

/** Draws one event: its ladders, if it has any, and its particles on the plane of rapidity and log kT. */
public final class EventDrawing {
    private static final double HEADING = 80;

    private EventDrawing() {}

    /** Returns the drawing as an SVG document; {@code title} stands above it. */
    public static String svg(Event event, String title) {
        Scene scene = Scene.of(event);
        Optional<Exchange> exchange = Exchange.of(scene);
        UnaryOperator<FourVector> frame =
                exchange.isPresent() ? exchange.get()::inBreitFrame : UnaryOperator.identity();
        Svg svg = new Svg();
        svg.heading(title);
        svg.text(new Point(40, 60), "start", 15, Svg.FAINT, String.join("   ·   ", facts(scene, exchange)));
        double top = HEADING;
        if (scene.hasLadders()) {
            new LadderDiagram(svg, scene, frame).draw(top);
            top += LadderDiagram.HEIGHT;
        }
        List<Item> shown = scene.items().stream()
                .filter(item -> item.role() != Role.BEAM && item.role() != Role.REMNANT)
                .toList();
        new Plane(svg, top, shown, frame).draw(exchange.isPresent() ? " in the Breit frame" : "");
        return svg.finish(title, top + Plane.HEIGHT);
    }

    private static List<String> facts(Scene scene, Optional<Exchange> exchange) {
        List<String> facts = new ArrayList<>();
        exchange.ifPresent(dis -> facts.add(Names.of(dis.bosonId()) + " exchange with Q² = "
                + Numbers.rounded(dis.q2(), 4) + " GeV², y = " + Numbers.rounded(dis.inelasticity(), 3)));
        scene.boson()
                .ifPresent(boson -> facts.add(Names.of(boson.id()) + " of mass " + Numbers.rounded(boson.mass(), 4)
                        + " GeV, p_T " + Numbers.rounded(boson.momentum().pt(), 3) + " GeV, rapidity "
                        + Numbers.rounded(boson.momentum().rapidity(), 3)));
        if (scene.hasLadders()) {
            long rungs = scene.items().stream().filter(item -> item.rung() > 0).count();
            facts.add(rungs + (rungs == 1 ? " rung" : " rungs"));
        }
        facts.add("weight " + Numbers.rounded(scene.event().weight(), 5));
        return facts;
    }
}
