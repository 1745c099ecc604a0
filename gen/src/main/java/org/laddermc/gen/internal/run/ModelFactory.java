package org.laddermc.gen.internal.run;

import java.util.List;
import org.laddermc.gen.Card;

/** A way to generate some processes. Implementations are found by {@link java.util.ServiceLoader}. */
public interface ModelFactory {
    /** Returns the values of the card's {@code process} that it serves. */
    List<String> processes();

    /** Returns the value of the card's {@code ladder.model} that it serves. */
    String model();

    /** Checks the card and builds the tables of the model, which must not depend on the number of threads used. */
    Model create(Card card, int threads);
}
