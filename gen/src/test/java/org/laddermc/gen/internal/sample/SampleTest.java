package org.laddermc.gen.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.laddermc.gen.Card;
import org.laddermc.gen.Trials;
import org.laddermc.gen.card.Shard;
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.process.Watcher;

class SampleTest {
    private final FullModel model = (FullModel) Trials.model(Card.of("z").with("events", 2000));

    @Test
    void aBoundThatIsTooLowIsReported() {
        FullTables good = model.tables();
        FullTables bad = new FullTables(
                good.grid(), good.nominal(), good.variations(), good.ladders(), good.foam(), good.weightBound() / 3);
        Sample sound = new Sample(model, 1, Watcher.NONE);
        assertThat(sound.batch(Shard.WHOLE, 1, Watcher.NONE, piece -> {}).boundViolations())
                .isZero();
        assertThat(sound.excess()).isEmpty();
        Sample clipped = new Sample(new FullModel(model.setup(), bad, model.trials()), 1, Watcher.NONE);
        assertThat(clipped.batch(Shard.WHOLE, 1, Watcher.NONE, piece -> {}).boundViolations())
                .isGreaterThan(100);
        assertThat(clipped.excess()).get().asString().contains("unweighted: false is exact");
    }
}
