package org.laddermc.histo.internal.latex;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Titles in the notation of ROOT's {@code TLatex}, such as {@code p_{T} [GeV]} and {@code #sigma}. */
public final class RootText {
    private static final Map<String, String> PLAIN = Map.of("ℓ", "l", "−", "-", "\u2009", " ", "′", "'", "…", "...");

    private RootText() {}

    /** Translates a title that may hold LaTeX. */
    public static String of(String title) {
        return of(Latex.parse(title));
    }

    private static String of(List<Piece> pieces) {
        return pieces.stream().map(RootText::of).collect(Collectors.joining());
    }

    private static String of(Piece piece) {
        if (piece instanceof Piece.Scripts scripts) {
            return (scripts.below().isEmpty() ? "" : "_{" + of(scripts.below()) + "}")
                    + (scripts.above().isEmpty() ? "" : "^{" + of(scripts.above()) + "}");
        }
        if (piece instanceof Piece.Marked marked) {
            return "#" + marked.mark() + "{" + of(marked.body()) + "}";
        }
        return ((Piece.Text) piece)
                .characters()
                .codePoints()
                .mapToObj(Character::toString)
                .map(c -> Symbols.rootName(c).isEmpty() ? PLAIN.getOrDefault(c, c) : "#" + Symbols.rootName(c))
                .collect(Collectors.joining());
    }
}
