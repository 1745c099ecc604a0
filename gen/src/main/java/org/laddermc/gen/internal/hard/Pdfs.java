package org.laddermc.gen.internal.hard;

import org.laddermc.gen.internal.card.Setting;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;

/** Loads the PDFs that a card names. */
public final class Pdfs {
    private static final String PROTON = "2212";

    private Pdfs() {}

    /** Loads a PDF; a failure is charged to the setting that named it. */
    public static Pdf load(Setting<?> setting, String name) {
        Pdf pdf;
        try {
            pdf = Pdf.load(name);
        } catch (InputException failure) {
            throw setting.error(String.valueOf(failure.getMessage()));
        }
        String hadron = pdf.set().entry("Particle").orElse(PROTON);
        if (!hadron.equals(PROTON)) {
            throw setting.error(pdf.set().name() + " describes the particle " + hadron + ", not the proton");
        }
        return pdf;
    }
}
