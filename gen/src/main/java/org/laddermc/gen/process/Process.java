package org.laddermc.gen.process;

import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Declaration;

/**
 * A kind of collision that the generator can make. Implementations are found by {@link java.util.ServiceLoader}, so a
 * new one adds files and edits none. It gets the integration run, cuts, unweighting, threads and all outputs as they
 * are.
 *
 * @param <S> its checked reading of a card
 */
@SuppressWarnings("JavaLangClash") // It is the field's word.
public interface Process<S extends Setup> extends Declaration {
    /** Checks a card that names this process, and loads its PDFs. */
    S setUp(CardValues card);

    /** Returns the inclusive cross section by quadrature, which checks the generator. */
    Calculation fixedOrder(S setup);

    /** Builds the generator's tables, which must not depend on the number of threads used. */
    Model model(S setup, int threads);
}
