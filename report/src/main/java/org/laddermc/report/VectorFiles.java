package org.laddermc.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.freehep.graphicsbase.util.UserProperties;
import org.freehep.graphicsio.AbstractVectorGraphicsIO;
import org.freehep.graphicsio.pdf.PDFGraphics2D;
import org.freehep.graphicsio.svg.SVGGraphics2D;
import org.jspecify.annotations.Nullable;

/** Draws figures through FreeHEP. The same figure always gives the same bytes. */
final class VectorFiles {
    private static final Pattern OBJECT = Pattern.compile("^(\\d+) 0 obj$", Pattern.MULTILINE);

    // FreeHEP shares one number format among all drawings of a kind, so only one of each is made at a time.
    private static final Object SVG_NUMBERS = new Object();
    private static final Object PDF_NUMBERS = new Object();

    private VectorFiles() {}

    static byte[] svg(Figure figure) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        synchronized (SVG_NUMBERS) {
            draw(figure, new Svg(bytes, figure.size()));
        }
        return bytes.toByteArray();
    }

    static byte[] pdf(Figure figure) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PDFGraphics2D graphics = new PDFGraphics2D(bytes, figure.size());
        UserProperties page = new UserProperties();
        page.setProperty(PDFGraphics2D.PAGE_SIZE, PDFGraphics2D.CUSTOM_PAGE_SIZE);
        page.setProperty(PDFGraphics2D.CUSTOM_PAGE_SIZE, figure.size());
        page.setProperty(PDFGraphics2D.PAGE_MARGINS, new Insets(0, 0, 0, 0));
        graphics.setProperties(page);
        synchronized (PDF_NUMBERS) {
            draw(figure, graphics);
        }
        return withAsciiIndex(bytes.toString(ISO_8859_1));
    }

    private static void draw(Figure figure, AbstractVectorGraphicsIO graphics) {
        graphics.setDeviceIndependent(true);
        graphics.setCreator("LadderMC");
        graphics.startExport();
        Canvas canvas = new Canvas(graphics);
        canvas.fill(new Rectangle(figure.size()), Color.WHITE);
        figure.draw(canvas);
        graphics.endExport();
    }

    /** FreeHEP writes a PDF's index of objects in the default locale's digits, so it is written again in ASCII. */
    private static byte[] withAsciiIndex(String pdf) {
        Map<Integer, Integer> offsets = new TreeMap<>();
        OBJECT.matcher(pdf).results().forEach(found -> offsets.put(Integer.valueOf(found.group(1)), found.start()));
        int entries = pdf.lastIndexOf(" f\r\n") - "0000000000 65535".length();
        StringBuilder text = new StringBuilder(pdf.substring(0, entries)).append("0000000000 65535 f\r\n");
        offsets.values().forEach(offset -> text.append(String.format(Locale.ROOT, "%010d 00000 n\r\n", offset)));
        return text.append(pdf, text.length(), pdf.length()).toString().getBytes(ISO_8859_1);
    }

    /** FreeHEP's SVG with short numbers, and with clipping, which its own drawing of shapes leaves out. */
    private static final class Svg extends SVGGraphics2D {
        private int clips;
        private boolean clipped;

        Svg(OutputStream out, Dimension size) {
            super(out, size);
        }

        @Override
        public void setClip(@Nullable Shape area) {
            if (clipped) {
                getOutputStream().println("</g>");
            }
            clipped = area != null;
            if (area != null) {
                String id = "area" + clips++;
                getOutputStream()
                        .println("<clipPath id=\"" + id + "\">" + getPath(area.getPathIterator(null))
                                + "</clipPath><g clip-path=\"url(#" + id + ")\">");
            }
        }

        @Override
        protected String getPath(PathIterator path) {
            StringBuilder text = new StringBuilder("<path d=\"");
            double[] numbers = new double[6];
            for (; !path.isDone(); path.next()) {
                int kind = path.currentSegment(numbers);
                text.append("MLQCZ".charAt(kind));
                int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
                for (int i = 0; i < count; i++) {
                    long hundredths = Math.round(100 * Math.abs(numbers[i]));
                    text.append(numbers[i] < 0 ? "-" : i == 0 ? "" : " ").append(hundredths / 100);
                    if (hundredths % 100 != 0) {
                        text.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
                    }
                }
            }
            return text.append("\"/>").toString();
        }
    }
}
