package org.laddermc.run.outputs;

import java.nio.file.Path;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.formats.HistogramFormat;
import org.laddermc.report.NumberFiles;

/** Histograms as CSV, with the numbers that their plots show. It is only written. */
public final class CsvFormat implements HistogramFormat {
    @Override
    public String ending() {
        return ".csv";
    }

    @Override
    public void write(Path file, HistogramSet set) {
        NumberFiles.csv(file, set, Plots.pdfRule());
    }
}
