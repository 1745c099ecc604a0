package org.laddermc.io.root;

import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * One branch of a flat tree whose entries are of type {@code T}.
 *
 * @param title what it holds, in words
 * @param values appends an entry's number, or all the numbers of its array
 */
record Column<T>(String name, String title, Member.Type type, Shape shape, BiConsumer<T, Bytes> values) {
    /** A tree has at most one counter, which comes before the arrays and gives the length of them all. */
    enum Shape {
        SINGLE,
        COUNTER,
        ARRAY
    }

    static <T> Column<T> ofDouble(String name, String title, ToDoubleFunction<T> value) {
        return new Column<>(
                name, title, Member.Type.DOUBLE, Shape.SINGLE, (entry, out) -> out.float64(value.applyAsDouble(entry)));
    }

    static <T> Column<T> ofInt(String name, String title, Shape shape, ToIntFunction<T> value) {
        return new Column<>(name, title, Member.Type.INT, shape, (entry, out) -> out.int32(value.applyAsInt(entry)));
    }
}
