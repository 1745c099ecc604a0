package org.laddermc.histo.conventions;

/** The keys of the annotations that say what a histogram shows, as a card or an analysis defines it. */
public final class CardNotes {
    /** What is filled, and when. Histograms of one path are the same quantity only if they agree in this. */
    public static final String DEFINITION = "Definition";

    /** The condition for a fill, for a reader of the plot. */
    public static final String SELECTION = "Selection";

    /** The label of a colour map's values. */
    public static final String Z_LABEL = "ZLabel";

    /** The LHAPDF id of a sample that has no card; it is an annotation of the whole set. */
    public static final String PDF_ID = "PdfId";

    private CardNotes() {}
}
