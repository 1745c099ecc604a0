package org.laddermc.report;

import java.awt.Dimension;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;

/** A drawing that can be written as SVG or PDF. Its text is drawn as outlines, so it looks the same everywhere. */
public abstract sealed class Figure permits Plot, HeatMap {
    static final int WIDTH = 600;

    Figure() {}

    /** Returns whether a file's name ends in {@code .svg} or {@code .pdf}. */
    public static boolean writes(Path file) {
        return FileNames.ending(file).equals(".svg") || FileNames.ending(file).equals(".pdf");
    }

    /** Writes the drawing in the format that the name's ending gives. */
    public void write(Path file) {
        if (!writes(file)) {
            throw new InputException(file + ": the name of a plot must end in .svg or .pdf");
        }
        save(file, FileNames.ending(file).equals(".svg") ? VectorFiles.svg(this) : VectorFiles.pdf(this));
    }

    /** Returns the drawing as an SVG document. */
    public String svg() {
        return new String(VectorFiles.svg(this), StandardCharsets.UTF_8);
    }

    static void save(Path file, byte[] bytes) {
        try (OutputFile output = OutputFile.create(file)) {
            output.write(bytes, 0, bytes.length);
            output.commit();
        }
    }

    abstract String title();

    abstract Dimension size();

    abstract void draw(Canvas canvas);
}
