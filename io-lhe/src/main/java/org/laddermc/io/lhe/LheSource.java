package org.laddermc.io.lhe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.files.SampleFile;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.io.LineReader;
import org.laddermc.io.RecordReader;

/** A Les Houches file being read. Its first event is read ahead, because only that tells which weights there are. */
final class LheSource implements SampleFile {
    private final LineReader lines;
    private final CrossSectionRule crossSection;
    private final Body body;
    private final RecordReader<List<Event>> records;
    private final RunInfo run;
    private final long promised;
    private final Deque<Event> ready = new ArrayDeque<>();
    private boolean exhausted;

    LheSource(LineReader lines) {
        this.lines = lines;
        Head head = new Head(lines);
        WeightTable weights = new WeightTable(lines, head.nominalName(), head.weights());
        crossSection = new CrossSectionRule(head);
        body = new Body(lines, new EventReader(lines, head.beams(), weights), crossSection);
        records = new RecordReader<>(lines, "event", body);
        List<Event> first = records.peekWhole();
        LesHouchesNotes notes = first == null ? null : first.get(0).notes();
        run = head.run(weights.fixNames(), notes != null && notes.trailer().contains("#aMCatNLO"));
        promised = head.promisedEvents();
    }

    @Override
    public RunInfo run() {
        return run;
    }

    @Override
    public @Nullable Event next() {
        if (ready.isEmpty()) {
            List<Event> group = records.next();
            exhausted = group == null;
            if (group != null) {
                ready.addAll(group);
                count(group);
            }
        }
        return ready.poll();
    }

    @Override
    public CrossSection crossSection() {
        return crossSection.value();
    }

    @Override
    public boolean statesCrossSection() {
        return crossSection.basis() == CrossSections.Basis.STATED;
    }

    @Override
    public int currentPart() {
        return 0;
    }

    @Override
    public Part part(int index) {
        List<String> cautions = new ArrayList<>();
        if (exhausted && !body.isClosed()) {
            cautions.add((promised > crossSection.events() ? "the header promises " + promised + " events, and " : "")
                    + "there is no closing tag: the file may be cut short");
        }
        List<CrossSection> byWeight = crossSection.byWeight();
        boolean fits = byWeight.size() == run.weightNames().size();
        return new Part(run, crossSection(), crossSection.basis(), fits ? byWeight : List.of(), cautions);
    }

    @Override
    public boolean skipDamage() {
        return records.skipDamage();
    }

    @Override
    public void close() {
        lines.close();
    }

    private void count(List<Event> group) {
        double weight = 0;
        for (Event event : group) {
            weight += event.weight();
        }
        LesHouchesNotes notes = group.get(0).notes();
        crossSection.add(weight, notes == null || notes.attributes().isEmpty() ? 1 : attempts(notes.attributes()));
    }

    private static double attempts(String attributeText) {
        var attributes = Tag.attributes(attributeText);
        return Math.max(1, Head.number(attributes.getOrDefault("trials", attributes.getOrDefault("ntries", ""))));
    }
}
