package org.laddermc.io.hepmc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.io.InputFile;

/** A whole file as the reader gives it, and one event in both formats. */
record Listing(RunInfo run, List<Event> events, CrossSection crossSection) {
    static final String HEAD3 = "HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\nW up\\|Weight\n";
    static final String EVENT3 = """
            E 5 2 5
            U GEV MM
            W 3 2
            A 0 GenCrossSection 12 0.5 -1 -1
            A 0 GenPdfInfo 11 -11 1 1 100 0.25 0.75 0 0
            A 0 alphaQCD 0.125
            A 0 alphaQED 0.0075
            A 0 event_scale 100
            A 0 signal_process_id 221
            A 4 flow1 501
            A 5 flow2 501
            P 1 0 11 0 0 50 50 0 4
            P 2 0 -11 0 0 -50 50 0 4
            V -1 0 [1,2] @ 0 0 20 20
            P 3 -1 23 0 0 0 100 100 22
            P 4 3 2 30 0 40 50 0 1
            P 5 3 -2 -30 0 -40 50 0 1
            """;
    static final String END3 = "HepMC::Asciiv3-END_EVENT_LISTING\n";
    static final String V3 = HEAD3 + EVENT3 + EVENT3 + END3;

    static final String HEAD2 = "\nHepMC::Version 2.06.09\nHepMC::IO_GenEvent-START_EVENT_LISTING\n";
    static final String EVENT2 = """
            E 5 -1 100 0.125 0.0075 221 0 2 10 20 1 77 2 3 2
            N 2 "up" "Weight"
            U GEV MM
            C 12 0.5
            H 0 0 0 0 0 0 0 0 0 0 0 0 0
            F 11 -11 1 1 100 0.25 0.75 0 0
            V -7 0 0 0 20 20 2 1 0
            P 10 11 0 0 50 50 0 4 0 0 -7 0
            P 20 -11 0 0 -50 50 0 4 0 0 -7 0
            P 30 23 0 0 0 100 100 22 0 0 -9 0
            V -9 0 0 0 0 0 0 2 0
            P 40 2 30 0 40 50 0 1 0 0 0 1 1 501
            P 50 -2 -30 0 -40 50 0 1 0 0 0 1 2 501
            """;
    static final String END2 = "HepMC::IO_GenEvent-END_EVENT_LISTING\n";
    static final String V2 = HEAD2 + EVENT2 + EVENT2 + END2;

    static Listing of(String text) {
        return of(InputFile.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "f"));
    }

    static Listing of(InputStream text) {
        try (EventSource source = new HepMcInput().open(text, "f")) {
            List<Event> events = new ArrayList<>();
            Stream.generate(source::next).takeWhile(event -> event != null).forEach(events::add);
            return new Listing(source.run(), events, source.crossSection());
        }
    }

    static DoubleStream weights(Event event) {
        return IntStream.range(0, event.weightCount()).mapToDouble(event::weight);
    }

    static List<Object> content(Event event) {
        return List.of(
                event.number(),
                event.scattering(),
                event.particles(),
                weights(event).boxed().toList());
    }

    List<Object> content() {
        return List.of(run, crossSection, events.stream().map(Listing::content).toList());
    }
}
