package org.laddermc.gen.process;

import java.util.List;
import org.laddermc.pdf.Pdf;

/**
 * The weights that follow the nominal one, in this order: scales, members, other sets, electroweak, ladder.
 *
 * @param scales the factors of those that vary the scales
 * @param members the PDFs whose other members each have a weight
 * @param ladder whether the last two vary the ladder's coupling
 */
public record ExtraWeights(List<String> names, List<Calculation.Scales> scales, List<Pdf> members, boolean ladder) {
    /** No extra weights. */
    public static final ExtraWeights NONE = new ExtraWeights(List.of(), List.of(), List.of(), false);

    /** Returns the place among all weights, the nominal one included, of member 1 of one of {@link #members}. */
    public int firstMember(Pdf pdf) {
        return 1
                + scales.size()
                + members.stream()
                        .limit(members.indexOf(pdf))
                        .mapToInt(one -> one.set().size() - 1)
                        .sum();
    }
}
