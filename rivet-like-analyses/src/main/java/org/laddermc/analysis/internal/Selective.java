package org.laddermc.analysis.internal;

/** A built-in analysis that has cuts, which its plots state. */
public interface Selective {
    /** Returns the cuts of the result with this path, parted by semicolons, or nothing. */
    String cuts(String path);
}
