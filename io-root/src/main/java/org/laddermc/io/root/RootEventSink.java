package org.laddermc.io.root;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.event.collision.Prompt;
import org.laddermc.event.files.CardFacts;
import org.laddermc.event.weights.AbsoluteWeights;
import org.laddermc.event.weights.WeightTotals;

/** Writes the tree {@code events}, and beside it what is known of the whole sample. */
final class RootEventSink implements EventSink {
    private final RootFile file;
    private final RunInfo run;
    private final Function<Event, Entry> entry;
    private final Tree<Entry> tree;
    private final WeightTotals weights = new WeightTotals(1);
    private @Nullable Event first;

    RootEventSink(RootFile file, RunInfo run) {
        this.file = file;
        this.run = run;
        Beams beams = run.beams();
        boolean deepInelastic = beams != null && Prompt.isLepton(beams.id1()) != Prompt.isLepton(beams.id2());
        CardFacts facts = new CardFacts(run.card());
        boolean photons = facts.photons();
        entry = deepInelastic ? Entry::ofScatteredLepton : photons ? Entry::ofRadiatingPair : Entry::ofLeptonPair;
        tree = new Tree<>(
                file,
                "events",
                EventColumns.of(run.weightNames(), deepInelastic, photons && !deepInelastic, facts.higgs()));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        List<Branch.Basket> baskets = tree.pack(batch.stream().map(entry).toList());
        WeightTotals sums = WeightTotals.of(batch, 1);
        Event opening = batch.isEmpty() ? null : batch.get(0);
        return () -> {
            tree.append(baskets);
            weights.add(sums);
            first = first == null ? opening : first;
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        tree.finish("Events");
        file.put("cross_section_pb", RootObject.number(crossSection.value()));
        file.put("cross_section_error_pb", RootObject.number(crossSection.error()));
        double factor = AbsoluteWeights.sumFactor(run, first, weights.nominal(), crossSection);
        file.put("sum_of_weights", RootObject.sum(factor * weights.nominal().sum()));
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
