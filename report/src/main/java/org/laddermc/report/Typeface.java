package org.laddermc.report;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The outlines of DejaVu Sans, read without Java's font system, which fails on machines that have no fonts. */
final class Typeface {
    static final Typeface UPRIGHT = new Typeface("DejaVuSans.ttf");
    static final Typeface SLANTED = new Typeface("DejaVuSans-Oblique.ttf");

    /** A character at size 1, with its origin on the baseline and y running down. */
    record Glyph(Shape outline, double advance) {}

    private final TrueTypeFont font;
    private final CmapLookup characters;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private Typeface(String file) {
        try (InputStream stream = Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(stream, file)));
            font.setEnableGsub(false);
            characters = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a character, or an empty box if the font lacks it. */
    synchronized Glyph glyph(int character) {
        return glyphs.computeIfAbsent(characters.getGlyphId(character), this::read);
    }

    private Glyph read(int id) {
        try {
            double scale = 1.0 / font.getUnitsPerEm();
            GlyphData data = font.getGlyph().getGlyph(id);
            Shape outline = AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(data.getPath());
            return new Glyph(outline, scale * font.getAdvanceWidth(id));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
