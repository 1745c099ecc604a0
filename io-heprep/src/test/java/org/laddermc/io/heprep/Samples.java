package org.laddermc.io.heprep;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Small events made by hand, and a way to look into XML. */
final class Samples {
    private Samples() {}

    /** A gluon and a d̄ make a W⁺, after g → u ū and u → u g on the first side and d̄ → d̄ g on the second. */
    static Event drellYan(Scattering.Ladders ladders) {
        return event(
                new Beams(2212, 2212, 6500, 6500),
                ladders,
                massless(21, -1, 0, 900),
                massless(-1, -1, 0, -100),
                Particle.colourless(24, 2, new FourVector(-12, 0, 0, 81), 80, List.of(0, 1)),
                massless(12, 1, 34, 0, 2),
                massless(-11, 1, -46, 0, 2),
                massless(21, 1, 10, 10 * Math.sinh(2), 0, 1),
                massless(-2, 1, 1, Math.sinh(4), 0, 1),
                massless(21, 1, 1, Math.sinh(-2), 0, 1));
    }

    /** Q = 12 and y = 0.5, already in the Breit frame, with the hadron along −z and one gluon from the struck quark. */
    static Event deepInelastic() {
        double px = 12 * Math.sqrt(2);
        return event(
                new Beams(11, 2212, 18, 920),
                new Scattering.Ladders(0, 0, 1),
                massless(11, -1, px, 6),
                massless(2, -1, 0, -10),
                massless(12, 1, px, -6, 0, 1),
                massless(1, 1, -4, 3, 0, 1),
                massless(21, 1, 4, 3, 0, 1));
    }

    static List<String> select(byte[] xml, String path) throws Exception {
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    private static Event event(Beams beams, Scattering.Ladders ladders, Particle... record) {
        Scattering scattering = new Scattering(1, 80, 0, 0, null, ladders);
        return Event.ofHardProcess(
                7, new double[] {2.5, -0.125}, scattering, List.of(record), new Collision(beams, 0, 0));
    }

    private static Particle massless(int id, int status, double px, double pz, Integer... parents) {
        return Particle.colourless(id, status, new FourVector(px, 0, pz, Math.hypot(px, pz)), 0, List.of(parents));
    }
}
