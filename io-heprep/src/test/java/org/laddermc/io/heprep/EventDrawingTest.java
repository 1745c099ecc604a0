package org.laddermc.io.heprep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laddermc.event.Event;
import org.laddermc.event.Scattering;
import org.laddermc.event.Scattering.Ladders;

class EventDrawingTest {
    private static final Event W = Samples.drellYan(new Ladders(2, 1, 0));

    private static List<String> select(Event event, String path) throws Exception {
        return Samples.select(EventDrawing.svg(event, "a_T <script>&").getBytes(UTF_8), path);
    }

    @Test
    void rungsStandAtTheirRapidityAndLogKt() throws Exception {
        assertThat(select(W, "//circle/title"))
                .startsWith("F1 g: y = 2, kT = 10 GeV", "F2 u\u0304: y = 4, kT = 1 GeV", "B1 g: y = -2, kT = 1 GeV");
        // The frame runs from −6 at 80 to 6 at 960, and from 100 GeV at 370 down to 0.1 GeV at 770.
        assertThat(select(W, "//circle[title]/@cx")).startsWith("666.7", "813.3", "373.3");
        assertThat(select(W, "//circle[title]/@cy")).startsWith("503.3", "636.7", "636.7");
    }

    @Test
    void theFlavoursAlongALadderFollowFromItsRungs() throws Exception {
        assertThat(select(W, "//g/text[@y='24']")).containsExactly("g", "u", "u", "d\u0304", "d\u0304");
    }

    @Test
    void deepInelasticEventsAreShownInTheBreitFrame() throws Exception {
        Event event = Samples.deepInelastic();

        assertThat(select(event, "//text"))
                .contains(
                        "W⁻ exchange with Q² = 144 GeV², y = 0.5   ·   1 rung   ·   weight 2.5",
                        "rapidity in the Breit frame");
        assertThat(select(event, "//circle/title")).contains("J1 g: y = 0.693, kT = 4 GeV");
    }

    @Test
    void anEventWithoutUsableLaddersGetsThePlaneAlone() throws Exception {
        for (Ladders ladders : new Ladders[] {null, new Ladders(4, 0, 0), new Ladders(-1, 2, 0)}) {
            Event event = Samples.drellYan(ladders);
            assertThat(select(event, "//g/text[@y='24']")).isEmpty();
            assertThat(select(event, "//circle/title")).contains("g: y = 2, kT = 10 GeV");
        }
        Event empty = Event.ofParticles(1, new double[] {1}, new Scattering(0, 0, 0, 0, null, null), List.of());
        assertThat(select(empty, "//text")).contains("rapidity", "weight 1");
    }

    @Test
    void theTitleStaysText() throws Exception {
        assertThat(select(W, "/svg/text[1]")).containsExactly("a_T <script>&");
    }
}
