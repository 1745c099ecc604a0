package org.laddermc.report;

import java.awt.Dimension;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;

/** A drawing that can be written as SVG, PDF or PNG. Its text is drawn as outlines, so it looks the same everywhere. */
public abstract sealed class Figure permits Plot, HeatMap {
    static final int WIDTH = 600;

    Heading heading;
    View view = View.AUTOMATIC;

    Figure(String title) {
        heading = new Heading(title, List.of());
    }

    /** Returns whether a file's name ends in {@code .svg}, {@code .pdf} or {@code .png}. */
    public static boolean writes(Path file) {
        return List.of(".svg", ".pdf", ".png").contains(FileNames.ending(file));
    }

    /** Writes the drawing in the format that the name's ending gives. */
    public void write(Path file) {
        if (!writes(file)) {
            throw new InputException(file + ": the name of a plot must end in .svg, .pdf or .png");
        }
        save(
                file,
                switch (FileNames.ending(file)) {
                    case ".svg" -> VectorFiles.svg(this);
                    case ".pdf" -> VectorFiles.pdf(this);
                    default -> Pictures.png(this);
                });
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

    /** Adds the facts that it states below its title, and sets its axes. */
    void present(List<List<String>> facts, View axes) {
        heading = heading.with(facts);
        view = axes;
    }

    abstract Dimension size();

    abstract void draw(Canvas canvas);
}
