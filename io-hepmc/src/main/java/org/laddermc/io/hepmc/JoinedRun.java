package org.laddermc.io.hepmc;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.SampleFile;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.event.weights.WeightSums;

/** One listing of a file, and what its events have said of its cross section. */
final class JoinedRun {
    private final RunInfo run;
    private final int trialsPosition;
    private final Set<String> cautions = new LinkedHashSet<>();
    private final WeightSums sums = new WeightSums();
    private double groupWeight;
    private double trials;
    private @Nullable CrossSection stated;
    private List<CrossSection> byWeight = List.of();
    private boolean closed;

    JoinedRun(RunInfo run) {
        this.run = run;
        trialsPosition = WeightNames.trials(run.weightNames());
    }

    /** Takes the cross sections of an event; those of the last one hold. */
    void state(Draft draft, WeightLayout weights) {
        CrossSection nominal = draft.crossSection(weights.position(0));
        if (nominal == null) {
            return;
        }
        stated = nominal;
        int count = run.weightNames().size();
        // The weights of our own events tell their cross sections, also in a file that is cut short.
        if (draft.hasCrossSections(count) && run.card().isEmpty()) {
            byWeight = IntStream.range(0, count)
                    .mapToObj(i -> requireNonNullElse(draft.crossSection(weights.position(i)), nominal))
                    .toList();
        }
    }

    void add(Event event) {
        groupWeight += event.weight();
        if (event.subevent().ends()) {
            sums.add(groupWeight);
            trials += trialsPosition > 0 && event.weight(trialsPosition) >= 1 ? event.weight(trialsPosition) : 1;
            groupWeight = 0;
        }
    }

    void warn(String caution) {
        cautions.add(caution);
    }

    /** Notes that the listing ends here, with or without its footer. */
    void end(boolean footer) {
        if (!closed && !footer) {
            warn("the line that ends the listing is missing: the file may be cut short");
        }
        closed |= footer;
    }

    RunInfo run() {
        return run;
    }

    long events() {
        return sums.count();
    }

    CrossSection crossSection() {
        return requireNonNullElse(stated, sums.mean(trials));
    }

    boolean statesCrossSection() {
        return stated != null;
    }

    SampleFile.Part part() {
        CrossSections.Basis unstated = trialsPosition > 0 ? CrossSections.Basis.WEIGHTS : CrossSections.Basis.NONE;
        // Many programs repeat the nominal value for every weight. Our conversions give theirs only at the end.
        boolean own =
                byWeight.stream().anyMatch(one -> one.value() != crossSection().value())
                        && (closed || run.lesHouches() == null);
        return new SampleFile.Part(
                run,
                crossSection(),
                stated != null ? CrossSections.Basis.STATED : unstated,
                own ? byWeight : List.of(),
                List.copyOf(cautions));
    }
}
