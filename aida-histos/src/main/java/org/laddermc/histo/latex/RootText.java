package org.laddermc.histo.latex;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Titles in the notation of ROOT's {@code TLatex}, such as {@code p_{T} [GeV]} and {@code #sigma}. */
public final class RootText {
    /** ROOT draws each byte as a letter. These characters have no name in it, and no ASCII form in Unicode. */
    private static final Map<String, String> PLAIN = Map.ofEntries(
            entry("−", "-"),
            entry("–", "-"),
            entry("—", "-"),
            entry("′", "'"),
            entry("‘", "'"),
            entry("’", "'"),
            entry("“", "\""),
            entry("”", "\""),
            entry("¹", "^{1}"),
            entry("²", "^{2}"),
            entry("³", "^{3}"),
            entry("⁺", "^{+}"),
            entry("⁻", "^{-}"),
            entry("µ", "#mu"),
            entry("√", "#surd"),
            entry("≪", "<<"),
            entry("≫", ">>"),
            entry("≃", "#approx"),
            entry("≲", "<#sim"),
            entry("≳", ">#sim"),
            entry("‖", "||"),
            entry("ß", "ss"));

    private static final Map<String, String> ACCENTS = Map.of(
            "\u0300", "grave", "\u0301", "acute", "\u0302", "hat", "\u0303", "tilde", "\u0304", "bar", "\u0308",
            "ddot");
    private static final Pattern ACCENTED = Pattern.compile("(\\p{Alpha})(\\p{M})");

    private RootText() {}

    /** Translates a title that may hold LaTeX. */
    public static String of(String title) {
        return ACCENTED.matcher(Normalizer.normalize(of(Latex.parse(title)), Normalizer.Form.NFKD))
                .replaceAll(letter ->
                        ACCENTS.containsKey(letter.group(2)) ? "#" + ACCENTS.get(letter.group(2)) + "{$1}" : "$1");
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
