package org.laddermc.io.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.io.InputFile;

/** A whole file as the reader gives it. */
record Sample(RunInfo run, List<Event> events, CrossSection crossSection) {
    static final String EVENT = """
            <event>
            4 7 12.5 91.0 0.0075 0.118
            2 -1 0 0 501 0 0 0 50 50 0 0 9
            -2 -1 0 0 0 501 0 0 -50 50 0 0 9
            11 1 1 2 0 0 3.0E+01 0 40 50 0 0 -1
            -11 1 1 2 0 0 -3.0E+01 0 -40 50 0 0 9
            <rwgt>
            <wgt id='up'> 13.5 </wgt>
            <wgt id='down'> 11.5 </wgt>
            </rwgt>
            </event>
            """;

    static final String HEAD = """
            <LesHouchesEvents version="3.0">
            <header>
            <initrwgt>
            <weightgroup name='scales'>
            <weight id='up'> muR=2 </weight>
            <weight id='down'> muR=0.5 </weight>
            </weightgroup>
            </initrwgt>
            </header>
            <init>
            2212 -2212 980 980 0 0 10800 10800 -4 1
            12.0 0.25 12.5 7
            </init>
            """;

    static final String END = "</LesHouchesEvents>\n";
    static final String CLEAN = HEAD + EVENT + EVENT.replace("12.5", "-12.5") + END;

    static Sample of(String text) {
        return of(InputFile.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "f.lhe"));
    }

    static Sample of(InputStream text) {
        try (EventSource source = new LheInput().open(text, "f.lhe")) {
            List<Event> events = new ArrayList<>();
            for (Event event = source.next(); event != null; event = source.next()) {
                events.add(event);
            }
            return new Sample(source.run(), events, source.crossSection());
        }
    }

    /** Returns all that an analysis can see. */
    List<Object> content() {
        List<Object> content = new ArrayList<>(List.of(run.beams(), run.weightNames(), crossSection));
        for (Event event : events) {
            content.addAll(List.of(event.scattering(), event.hardProcess(), weights(event)));
        }
        return content;
    }

    static List<Double> weights(Event event) {
        return IntStream.range(0, event.weightCount()).mapToObj(event::weight).toList();
    }
}
