package org.laddermc.histo.conventions;

/** The keys of the annotations that a histogram gets from its definition on a card. */
public final class CardNotes {
    /** What is filled, and when. Histograms of one path are the same quantity only if they agree in this. */
    public static final String DEFINITION = "Definition";

    /** The condition for a fill, for a reader of the plot. */
    public static final String SELECTION = "Selection";

    /** The label of a colour map's values. */
    public static final String Z_LABEL = "ZLabel";

    private CardNotes() {}
}
