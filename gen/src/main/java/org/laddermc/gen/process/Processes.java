package org.laddermc.gen.process;

import java.util.ServiceLoader;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Catalogue;
import org.laddermc.gen.card.Declaration;

/** The processes on the class path. */
public final class Processes {
    /** Their names and settings. */
    public static final Catalogue CATALOGUE =
            new Catalogue(ServiceLoader.load(Process.class, Processes.class.getClassLoader()).stream()
                    .<Declaration>map(ServiceLoader.Provider::get)
                    .toList());

    private Processes() {}

    /** Checks a card, and sets its process up. */
    public static Prepared<?> prepare(CardValues card) {
        return prepare((Process<?>) card.check(), card);
    }

    private static <S extends Setup> Prepared<S> prepare(Process<S> process, CardValues card) {
        return new Prepared<>(process, process.setUp(card));
    }

    /** A process with its reading of one card. */
    public record Prepared<S extends Setup>(Process<S> process, S setup) {
        /** Returns its fixed-order calculation. */
        public Calculation fixedOrder() {
            return process.fixedOrder(setup);
        }

        /** Builds its generator's tables. */
        public Model model(int threads) {
            return process.model(setup, threads);
        }
    }
}
