package org.laddermc.io.root;

import java.util.List;
import java.util.stream.Collectors;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;

/** Writes the tree {@code events}, and beside it what is known of the whole sample. */
final class RootEventSink implements EventSink {
    private final RootFile file;
    private final RunInfo run;
    private final boolean deepInelastic;
    private final Tree<Entry> tree;
    private double sumOfWeights;

    RootEventSink(RootFile file, RunInfo run) {
        this.file = file;
        this.run = run;
        Beams beams = run.beams();
        deepInelastic = beams != null && Entry.isLepton(beams.id1()) != Entry.isLepton(beams.id2());
        tree = new Tree<>(file, "events", EventColumns.of(run.weightNames(), deepInelastic));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        List<Branch.Basket> baskets = tree.pack(batch.stream()
                .map(deepInelastic ? Entry::ofScatteredLepton : Entry::ofLeptonPair)
                .toList());
        double sum = batch.stream().mapToDouble(Event::weight).sum();
        return () -> {
            tree.append(baskets);
            sumOfWeights += sum;
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        tree.finish("Events");
        file.put("cross_section_pb", RootObject.number(crossSection.value()));
        file.put("cross_section_error_pb", RootObject.number(crossSection.error()));
        file.put("sum_of_weights", RootObject.sum(sumOfWeights));
        file.put("weight_names", RootObject.text(String.join("\n", run.weightNames())));
        String tools = run.tools().stream()
                .map(tool -> (tool.name() + " " + tool.version() + " " + tool.description()).strip())
                .collect(Collectors.joining("\n"));
        file.put("tools", RootObject.text(tools));
        file.put("card", RootObject.text(run.card()));
        file.finish();
    }

    @Override
    public void close() {
        file.close();
    }
}
