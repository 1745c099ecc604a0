package org.laddermc.histo.latex;

import java.util.List;

/** A part of a line of text, as {@link Latex} finds it. */
public sealed interface Piece {
    /** Characters, upright or slanted. */
    record Text(String characters, boolean slanted) implements Piece {}

    /** The subscript and superscript of what stands before; either may be empty. */
    record Scripts(List<Piece> below, List<Piece> above) implements Piece {}

    /** Pieces under a mark: {@code bar}, {@code hat}, {@code tilde}, {@code vec}, {@code sqrt} or {@code slash}. */
    record Marked(String mark, List<Piece> body) implements Piece {}
}
