package org.laddermc.gen.internal.weight;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laddermc.gen.process.ExtraWeights;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Setup;
import org.laddermc.gen.process.Trial;

/** A process in the full model: its set-up, its tables, and the way to its trials. */
public record FullModel(Setup setup, FullTables tables, Function<RandomStream, Trial> trials) implements Model {
    @Override
    public double weightBound() {
        return tables.weightBound();
    }

    @Override
    public ExtraWeights extraWeights() {
        return tables.variations().weights();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(setup.warnings().stream(), tables.variations().warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public Trial trial(RandomStream random) {
        return trials.apply(random);
    }
}
