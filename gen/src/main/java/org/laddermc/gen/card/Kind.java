package org.laddermc.gen.card;

import java.util.List;
import java.util.function.Function;

/**
 * A type of value with its allowed range.
 *
 * @param allowed words that complete "expected", for messages and the manual
 * @param reader converts what the user gave, or throws {@link BadValue}
 * @param writer gives YAML that the reader turns back into the same value
 * @param parts for a list whose entries may also be given one by one, their names
 */
public record Kind<T>(String allowed, Function<Object, T> reader, Function<T, String> writer, List<String> parts) {
    Kind(String allowed, Function<Object, T> reader, Function<T, String> writer) {
        this(allowed, reader, writer, List.of());
    }
}
