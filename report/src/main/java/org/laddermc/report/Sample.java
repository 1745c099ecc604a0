package org.laddermc.report;

import org.laddermc.histo.HistogramSet;

/** Histograms under the label that the plots give them, which may hold LaTeX. */
public record Sample(String label, HistogramSet histograms) {}
