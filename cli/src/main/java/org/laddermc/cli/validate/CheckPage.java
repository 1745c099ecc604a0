package org.laddermc.cli.validate;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.gen.validation.Axis;
import org.laddermc.gen.validation.Estimate;
import org.laddermc.gen.validation.Section;
import org.laddermc.gen.validation.Spectrum;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;
import org.laddermc.report.Page;
import org.laddermc.report.Plot;
import org.laddermc.report.Series;

/** The page with each section's table and plots. */
public final class CheckPage {
    private CheckPage() {}

    /** Writes the page into a folder, under some opening lines, and returns its path. */
    public static Path write(List<String> opening, List<Section> sections, Path folder) {
        Page page = new Page("LadderMC against formulas and fixed order");
        opening.forEach(page::text);
        for (Section section : sections) {
            page.heading(section.title()).table(CheckTable.rows(section));
            section.notes().forEach(page::text);
            section.spectra().forEach(spectrum -> page.figure(spectrum.title(), plot(spectrum), List.of()));
        }
        return page.write(folder);
    }

    private static Plot plot(Spectrum spectrum) {
        Axis axis = spectrum.axis();
        Plot plot = new Plot(spectrum.title()).x(axis.label(), false).y(spectrum.label(), spectrum.logarithmic());
        if (spectrum.expected().isEmpty()) {
            return plot.add(series("Monte Carlo", Series.Style.STEPS, axis, spectrum.measured()));
        }
        return plot.add(series(spectrum.source(), Series.Style.STEPS, axis, spectrum.expected()))
                .add(series("Monte Carlo", Series.Style.DATA, axis, spectrum.measured()))
                .ratio("ratio");
    }

    private static Series series(String label, Series.Style style, Axis axis, List<Estimate> bins) {
        List<Point> points = IntStream.range(0, axis.bins())
                .mapToObj(i -> Point.of(
                        Coordinate.between(axis.edge(i), axis.edge(i + 1)),
                        Coordinate.of(bins.get(i).value(), bins.get(i).error())))
                .toList();
        return Series.of(label, style, points);
    }
}
