package org.laddermc.gen.internal.paper;

import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Seeds;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Setup;

/**
 * A process in the paper's model. Its weights have no bound, so its events are weighted.
 *
 * @param <T> the process' trial
 */
public record PaperModel<T extends PaperTrial>(
        Setup setup, PaperInputs inputs, BiFunction<PaperInputs, RandomStream, T> trials) implements Model {
    /** Sets up W or Z production. The sampler draws ŝ, the rapidity and each ladder's total z. */
    public static PaperModel<PaperDrellYanTrial> drellYan(DrellYanSetup setup) {
        PaperInputs inputs = PaperInputs.of(setup, setup.mass().min());
        Foam foam = adapt(setup, CrudeDrellYan.DIMENSIONS, 8000, new CrudeDrellYan(setup, inputs)::at);
        return new PaperModel<>(setup, inputs, (used, random) -> new PaperDrellYanTrial(setup, used, foam, random));
    }

    /** Sets up deep-inelastic scattering. The sampler draws Q² and x. */
    public static PaperModel<PaperDisTrial> dis(DisSetup setup) {
        PaperInputs inputs = PaperInputs.of(setup, Math.sqrt(setup.q2().min()));
        Foam foam = adapt(setup, CrudeDis.DIMENSIONS, 400, new CrudeDis(setup, inputs)::guide);
        return new PaperModel<>(setup, inputs, (used, random) -> new PaperDisTrial(setup, used, foam, random));
    }

    private static Foam adapt(Setup setup, int dimensions, int cells, ToDoubleFunction<double[]> density) {
        RandomStream random = new RandomStream(Seeds.of(setup.card()), RandomStream.Use.SET_UP, 0);
        Foam foam = Foam.adapt(dimensions, cells, density, random);
        if (foam.bound() == 0) {
            throw Settings.PROCESS.error("the cross section is zero with these partons at q0 and these settings");
        }
        return foam;
    }

    /** Returns this model with another soft cut, on which the sampler does not depend. */
    public PaperModel<T> withSoftCut(double softCut) {
        return new PaperModel<>(
                setup,
                new PaperInputs(
                        inputs.card(), inputs.rules().withSoftCut(softCut), inputs.beams(), inputs.keepNegative()),
                trials);
    }

    @Override
    public CardValues card() {
        return inputs.card();
    }

    @Override
    public T trial(RandomStream random) {
        return trials.apply(inputs, random);
    }
}
