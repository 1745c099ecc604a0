package org.laddermc.gen.internal.run;

import java.util.LinkedHashSet;
import java.util.ServiceLoader;
import java.util.Set;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Settings;

/** Finds the model for a card among the {@link ModelFactory} services. */
public final class Models {
    private Models() {}

    /** Checks the card and sets its model up. */
    public static Model create(Card card, int threads) {
        String process = card.get(Settings.PROCESS);
        String model = card.get(Settings.MODEL);
        Set<String> known = new LinkedHashSet<>();
        for (ModelFactory factory : ServiceLoader.load(ModelFactory.class, Models.class.getClassLoader())) {
            if (factory.processes().contains(process) && factory.model().equals(model)) {
                return factory.create(card.checked(), threads);
            }
            known.addAll(factory.processes());
        }
        throw known.contains(process)
                ? Settings.MODEL.error("the " + model + " model does not make " + process + " events")
                : Settings.PROCESS.error("'" + process + "' is not one of " + String.join(", ", known));
    }
}
