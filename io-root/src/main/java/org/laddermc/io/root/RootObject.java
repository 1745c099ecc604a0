package org.laddermc.io.root;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something to put into a {@link RootFile}. {@link RootHistograms} makes the histograms and graphs. */
public final class RootObject {
    /** The value that holds the numbers of an array class, or the items of a collection. */
    static final String CONTENTS = "contents";

    private final RootClass type;
    private final Map<String, Object> values = new HashMap<>();

    RootObject(RootClass type) {
        this.type = type;
    }

    /** Returns a {@code TObjString}. */
    public static RootObject text(String text) {
        return CoreClasses.OBJECT_STRING.create().set("fString", text);
    }

    /** Returns a {@code TParameter<double>} that {@code hadd} adds up. */
    public static RootObject sum(double value) {
        return CoreClasses.PARAMETER.create().set("fVal", value);
    }

    /** Returns a {@code TParameter<double>} that {@code hadd} takes from the first file. */
    public static RootObject number(double value) {
        return sum(value).set("fBits", CoreClasses.USUAL_BITS | CoreClasses.MERGE_KEEPS_FIRST);
    }

    RootClass type() {
        return type;
    }

    RootObject set(String member, Object value) {
        values.put(member, value);
        return this;
    }

    RootObject named(String name, String title) {
        return set("fName", name).set("fTitle", title);
    }

    @Nullable
    Object get(String member) {
        return values.get(member);
    }

    String string(String member) {
        return values.get(member) instanceof String text ? text : "";
    }
}
