package org.laddermc.io.heprep;

import java.util.List;
import java.util.function.UnaryOperator;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.io.Numbers;
import org.laddermc.io.heprep.Scene.Item;
import org.laddermc.io.heprep.Svg.Point;

/** The Feynman diagram of an event's ladders. The beam along +z is on the right, where its rungs are in rapidity. */
final class LadderDiagram {
    static final double HEIGHT = 290;

    private static final double REACH = 420;
    private static final double NARROWEST_STEP = 42;
    private static final double RUNG = 72;
    private static final Point HARD = new Point(0, 0);
    private static final Point LEPTONS = new Point(0, 70);

    private final Svg svg;
    private final Scene scene;
    private final UnaryOperator<FourVector> frame;
    private final double reach;

    LadderDiagram(Svg svg, Scene scene, UnaryOperator<FourVector> frame) {
        this.svg = svg;
        this.scene = scene;
        this.frame = frame;
        int longest = scene.items().stream().mapToInt(Item::rung).max().orElse(0);
        reach = Math.max(REACH, NARROWEST_STEP * (longest + 1));
    }

    void draw(double top) {
        // A long ladder is drawn wider and then shrunk, so that its labels never collide.
        svg.raw("<g transform=\"translate(" + new Point(Svg.WIDTH / 2.0, top + 135) + ") scale("
                + Numbers.rounded(REACH / reach, 3) + ")\">");
        Exchange.of(scene).ifPresentOrElse(this::deepInelastic, this::singlet);
        svg.dot(HARD, 6, Svg.INK, "");
        svg.raw("</g>");
    }

    private void singlet() {
        initialState(scene.incoming().get(0), 1);
        initialState(scene.incoming().get(1), -1);
        List<Particle> leptons = scene.leptons();
        if (leptons.size() == 2) {
            leptons(scene.boson().map(Particle::id).orElse(Pdg.Z), leptons.get(0), leptons.get(1), 1);
            photons(leptons.get(0).parents());
        }
        scene.higgs().ifPresent(higgs -> higgs(leptons.size() == 2));
    }

    /** Draws the Higgs boson: from the vector boson's line if there is one, and else from the hard vertex. */
    private void higgs(boolean radiated) {
        Point start = radiated ? HARD.plus(0, 35) : HARD;
        Point end = radiated ? start.plus(-90, 28) : LEPTONS;
        String colour = Role.BOSON.colour();
        svg.dashes(colour, start, end);
        svg.text(radiated ? end.plus(-12, 9) : end.plus(0, 20), "middle", 17, colour, Names.of(Pdg.HIGGS));
    }

    /** Draws one line for all the photons that have the leptons' parent. */
    private void photons(List<Integer> parents) {
        long count = scene.all(Role.PHOTON).stream()
                .filter(photon -> photon.particle().parents().equals(parents))
                .count();
        if (count > 0) {
            String colour = Role.PHOTON.colour();
            svg.propagator(Pdg.PHOTON, colour, LEPTONS, LEPTONS.plus(0, 42));
            svg.text(LEPTONS.plus(0, 58), "middle", 17, colour, (count > 1 ? count + " " : "") + Names.of(Pdg.PHOTON));
        }
    }

    private void deepInelastic(Exchange exchange) {
        initialState(exchange.parton(), exchange.side());
        leptons(exchange.bosonId(), exchange.lepton(), exchange.scattered(), exchange.side());
        svg.text(LEPTONS.plus(-exchange.side() * 86, 64), "middle", 12, Svg.FAINT, "in");
        svg.text(LEPTONS.plus(exchange.side() * 86, 64), "middle", 12, Svg.FAINT, "out");
        Role role = Role.FINAL_STATE_RUNG;
        Point end = new Point(-exchange.side() * reach, 0);
        svg.line(role.colour(), 1.8, HARD, end);
        rungs(scene.all(role), -exchange.side());
        for (Item quark : scene.all(Role.PARTON)) {
            svg.text(
                    end.plus(-exchange.side() * 16, 5),
                    "middle",
                    17,
                    role.colour(),
                    Names.of(quark.particle().id()));
        }
    }

    private void initialState(Particle parton, int side) {
        Role role = side > 0 ? Role.FORWARD_RUNG : Role.BACKWARD_RUNG;
        List<Item> rungs = scene.all(role);
        double step = side * reach / (rungs.size() + 1);
        int id = parton.id();
        for (int i = rungs.size(); i >= 0; i--) {
            svg.propagator(id, role.colour(), new Point(step * i, 0), new Point(step * (i + 1), 0));
            svg.text(new Point(step * (i + 0.5), 24), "middle", 15, role.colour(), Names.of(id));
            id = i == 0 ? id : afterEmitting(id, rungs.get(i - 1).particle().id());
        }
        rungs(rungs, side);
        List<Particle> beams = BeamPair.among(scene.event().particles());
        if (!beams.isEmpty()) {
            Point blob = new Point(side * (reach + 18), 0);
            svg.dot(blob, 20, "#dddddd", "");
            svg.text(
                    blob.plus(0, 5),
                    "middle",
                    17,
                    Svg.INK,
                    Names.of(beams.get(side > 0 ? 0 : 1).id()));
        }
    }

    private static int afterEmitting(int parent, int emitted) {
        if (emitted == Pdg.GLUON) {
            return parent;
        }
        return parent == Pdg.GLUON ? -emitted : Pdg.GLUON;
    }

    private void rungs(List<Item> rungs, int side) {
        for (Item rung : rungs) {
            String colour = rung.role().colour();
            Point vertex = new Point(side * reach * rung.rung() / (rungs.size() + 1), 0);
            Point end = vertex.plus(0, -RUNG);
            svg.propagator(rung.particle().id(), colour, vertex, end);
            svg.dot(vertex, 3.5, colour, "");
            svg.text(
                    end.plus(0, -8),
                    "middle",
                    15,
                    colour,
                    Names.of(rung.particle().id()));
            double kt = frame.apply(rung.particle().momentum()).pt();
            svg.text(end.plus(0, -27), "middle", 12, Svg.FAINT, Numbers.rounded(kt, kt < 10 ? 2 : 3));
            svg.text(end.plus(0, -43), "middle", 13, colour, rung.label());
        }
        if (!rungs.isEmpty()) {
            svg.text(new Point(side * (reach + 18), -RUNG - 27), "middle", 12, Svg.FAINT, "k_T / GeV");
        }
    }

    /** Draws the boson and its two leptons, the first on the left if {@code side} is positive. */
    private void leptons(int boson, Particle first, Particle second, int side) {
        svg.propagator(boson, Role.BOSON.colour(), HARD, LEPTONS);
        svg.text(LEPTONS.plus(12, -16), "start", 16, Role.BOSON.colour(), Names.of(boson));
        String colour = Role.LEPTON.colour();
        svg.line(colour, 1.8, LEPTONS.plus(-70, 38), LEPTONS, LEPTONS.plus(70, 38));
        svg.text(LEPTONS.plus(-side * 86, 48), "middle", 17, colour, Names.of(first.id()));
        svg.text(LEPTONS.plus(side * 86, 48), "middle", 17, colour, Names.of(second.id()));
    }
}
