package org.laddermc.event.files;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a Les Houches file says of an event beyond its particles and weights, kept so that converting it loses nothing.
 *
 * @param attributes the text inside the {@code <event>} tag, such as {@code npNLO="1"}
 * @param links ISTUP and both MOTHUP of each particle, as the file spells them
 * @param trailer the lines after the particles that have no other place in the event
 */
public record LesHouchesNotes(String attributes, int[] links, String trailer) {
    /** Returns the positions, from 0, of the parents that a pair of MOTHUP names: one, two, or a range. */
    public static List<Integer> parents(int first, int last) {
        if (first == 0 || last == 0 || first == last) {
            return first + last == 0 ? List.of() : List.of(Math.max(first, last) - 1);
        }
        return last > first + 1 ? IntStream.range(first - 1, last).boxed().toList() : List.of(first - 1, last - 1);
    }
}
