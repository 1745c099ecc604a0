package org.laddermc.io.heprep;

import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.RunInfo;
import org.laddermc.io.Numbers;
import org.laddermc.io.TextBuffer;
import org.laddermc.io.Xml;

/** The parts of a HepRep 2 document. A particle is a line from the origin, 100·log₁₀(1 + p/GeV) long. */
final class HepRepXml {
    static final String END = "</heprep>\n";

    private static final String VERSION = "version=\"1.0\"";

    private final RunInfo run;
    private final List<String> weightNames;

    HepRepXml(RunInfo run) {
        this.run = run;
        weightNames = run.weightNames().stream()
                .map(name -> Xml.attribute("Weight[" + name + "]"))
                .toList();
    }

    /** Returns all that comes before the first event: the types, with their attributes and their looks. */
    String start() {
        TextBuffer xml = new TextBuffer()
                .append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<heprep xmlns=\"http://java.freehep.org/schemas/heprep/2.0\">\n")
                .append("<layer order=\"Event\"/>\n")
                .append("<typetree name=\"LadderMC\" " + VERSION + ">\n<type name=\"Run\">\n");
        define(xml, "CrossSection", "Cross section of the sample", "pb");
        define(xml, "CrossSectionError", "Its statistical error", "pb");
        define(xml, "Generator", "Programs that made the sample", "");
        define(xml, "Card", "Settings of the run", "");
        xml.append("</type>\n<type name=\"Event\">\n");
        text(xml, "Layer", "Event");
        define(xml, "EventNumber", "Event number", "");
        define(xml, "Scale", "Hard scale", "GeV");
        weightNames.forEach(name -> define(xml, name, "Event weight", ""));
        define(xml, "Name", "Particle", "");
        define(xml, "PDG", "PDG code", "");
        define(xml, "Charge", "Electric charge", "e");
        for (String name : List.of("Px", "Py", "Pz", "E")) {
            define(xml, name, "Component of the four-momentum", "GeV");
        }
        define(xml, "Mass", "Mass", "GeV");
        define(xml, "Rung", "Place in the ladder, from 1 at the hard vertex", "");
        for (Role role : Role.values()) {
            // The schema wants a type within a type to be in no namespace.
            xml.append("<type xmlns=\"\" name=\"" + role.type + "\">\n");
            text(xml, "DrawAs", "Line");
            text(xml, "LineStyle", role == Role.NEUTRINO || role == Role.BOSON ? "Dashed" : "Solid");
            open(xml, "Color", "Color");
            for (int shift = 16; shift >= 0; shift -= 8) {
                xml.append(Numbers.exact(Math.round((role.rgb >> shift & 255) / 2.55) / 100.0))
                        .append(", ");
            }
            close(xml.append("1.0")).append("</type>\n");
        }
        return xml.append("</type>\n</typetree>\n").toString();
    }

    void event(Event event, TextBuffer xml) {
        tree(xml, "Event " + event.number(), "Event");
        close(open(xml, "EventNumber", "long").append(event.number()));
        real(xml, "Scale", event.scattering().scale());
        for (int i = 0; i < weightNames.size(); i++) {
            real(xml, weightNames.get(i), event.weight(i));
        }
        Scene.of(event).items().forEach(item -> particle(item, xml));
        xml.append("</instance>\n</instancetree>\n");
    }

    /** Returns what is known of the whole sample. */
    String run(CrossSection crossSection) {
        TextBuffer xml = new TextBuffer();
        tree(xml, "Run", "Run");
        real(xml, "CrossSection", crossSection.value());
        real(xml, "CrossSectionError", crossSection.error());
        List<String> tools = run.tools().stream()
                .map(tool -> (tool.name() + " " + tool.version()).strip())
                .toList();
        text(xml, "Generator", String.join(", ", tools));
        text(xml, "Card", run.card());
        return xml.append("</instance>\n</instancetree>\n").toString();
    }

    private static void particle(Scene.Item item, TextBuffer xml) {
        Particle particle = item.particle();
        FourVector p = particle.momentum();
        xml.append("<instance type=\"Event/").append(item.role().type).append("\">\n");
        text(xml, "Name", Names.of(particle.id()));
        close(open(xml, "PDG", "int").append(particle.id()));
        real(xml, "Charge", Pdg.threeCharge(particle.id()) / 3.0);
        real(xml, "Px", p.px());
        real(xml, "Py", p.py());
        real(xml, "Pz", p.pz());
        real(xml, "E", p.e());
        real(xml, "Mass", particle.mass());
        if (item.rung() > 0) {
            close(open(xml, "Rung", "int").append(item.rung()));
        }
        // A beam ends at the origin, and everything else starts there.
        double scale = (item.role() == Role.BEAM ? -100 : 100) * Math.log10(1 + p.p()) / p.p();
        xml.append("<point x=\"0\" y=\"0\" z=\"0\"/>\n<point x=\"")
                .append(coordinate(scale * p.px()))
                .append("\" y=\"")
                .append(coordinate(scale * p.py()))
                .append("\" z=\"")
                .append(coordinate(scale * p.pz()))
                .append("\"/>\n</instance>\n");
    }

    /** A particle at rest gives NaN, which rounds to the origin. */
    private static double coordinate(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    private static void tree(TextBuffer xml, String name, String type) {
        xml.append("<instancetree name=\"" + name + "\" " + VERSION + " typetreename=\"LadderMC\" typetree" + VERSION)
                .append(">\n<instance type=\"" + type + "\">\n");
    }

    private static void define(TextBuffer xml, String name, String description, String unit) {
        xml.append("<attdef name=\"" + name + "\" desc=\"" + description + "\" category=\"Physics\" extra=\"" + unit)
                .append("\"/>\n");
    }

    private static void text(TextBuffer xml, String name, String value) {
        close(open(xml, name, "String").append(Xml.attribute(value)));
    }

    private static void real(TextBuffer xml, String name, double value) {
        close(open(xml, name, "double").append(value));
    }

    /** Without {@code showlabel}, the schema would have viewers print every attribute's name in the picture. */
    private static TextBuffer open(TextBuffer xml, String name, String type) {
        return xml.append("<attvalue name=\"")
                .append(name)
                .append("\" type=\"")
                .append(type)
                .append("\" showlabel=\"NONE\" value=\"");
    }

    private static TextBuffer close(TextBuffer xml) {
        return xml.append("\"/>\n");
    }
}
