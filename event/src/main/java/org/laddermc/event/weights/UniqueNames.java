package org.laddermc.event.weights;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells apart weights to which a file gives the same name. */
public final class UniqueNames {
    private UniqueNames() {}

    /** Returns the names in order, with {@code _2}, {@code _3} and so on added to repeats. */
    public static List<String> of(List<String> names) {
        Set<String> unique = new LinkedHashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (String name : names) {
            String candidate = name;
            while (!unique.add(candidate)) {
                candidate = name + "_" + (copies.merge(name, 1, Integer::sum) + 1);
            }
        }
        return List.copyOf(unique);
    }
}
