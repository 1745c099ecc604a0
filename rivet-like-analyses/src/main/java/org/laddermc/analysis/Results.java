package org.laddermc.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.histo.Binned;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Recipe;
import org.laddermc.histo.conventions.CardNotes;

/**
 * Where an analysis says how its sums become results. Each instruction is applied to every weight stream and stored in
 * the histogram file, so that merged runs are finished again without the analysis.
 */
public final class Results {
    private final Booking booking;
    private final Map<String, Binned> sums;
    private final Map<String, Result> results = new LinkedHashMap<>();

    private record Result(Recipe recipe, Plot plot) {}

    Results(Booking booking, Map<String, Binned> sums) {
        this.booking = booking;
        this.sums = sums;
        for (Booked<?> item : booking.items()) {
            if (item.plot() != null) {
                String path = item.path();
                finish(item, item instanceof Profile ? Recipe.copy(path) : Recipe.crossSection(path, 1));
            }
        }
    }

    /** Returns how often something was filled in the whole run. */
    public long entries(Booked<?> item) {
        Binned filled = Objects.requireNonNull(sums.get(item.path()));
        return Math.round(filled.totalEntries(true));
    }

    /** Makes it a differential cross section in picobarns, times a factor. */
    public void crossSection(Booked<?> item, double factor) {
        finish(item, Recipe.crossSection(item.path(), factor));
    }

    /**
     * Makes it a differential cross section for one lepton flavour, times a factor: it is halved if both tallies, of
     * the events with each flavour, hold more than strays.
     */
    public void crossSectionPerFlavour(Histo histogram, double factor, Tally one, Tally other) {
        finish(histogram, Recipe.crossSectionPerFlavour(histogram.path(), factor, one.path(), other.path()));
    }

    /** Makes it the cross section of each bin in picobarns, not divided by the bin's width. */
    public void crossSectionPerBin(Histo histogram) {
        finish(histogram, Recipe.crossSectionPerBin(histogram.path(), 1));
    }

    /** Scales it to unit area, the underflow and overflow included. */
    public void normalise(Booked<?> item) {
        normaliseTo(item, item);
    }

    /** Scales it so that its bins alone have unit area. */
    void normaliseInRange(Booked<?> item) {
        finish(item, Recipe.normalise(item.path(), 1, false));
    }

    /** Returns whether any fill fell into a bin, and not outside them all. */
    boolean reachedBins(Booked<?> item) {
        return Objects.requireNonNull(sums.get(item.path())).totalEntries(false) > 0;
    }

    /** Divides it by the whole sum of weights of another histogram or a tally. */
    public void normaliseTo(Booked<?> item, Booked<?> total) {
        finish(item, Recipe.normaliseTo(item.path(), total.path(), 1, true));
    }

    /** Adds a result that is a histogram's shape: a copy of it with unit area. */
    public void shape(String name, Histo histogram, Plot plot) {
        add(name, Recipe.normalise(histogram.path(), 1, true), plot);
    }

    /** Adds the result a/b, of histograms with the same bins that hold different events. */
    public void ratio(String name, Histo a, Histo b, Plot plot) {
        add(name, Recipe.ratio(a.path(), b.path(), 1), plot);
    }

    /** Adds the result passed/all, where each event of {@code passed} is also in {@code all}. */
    public void efficiency(String name, Histo passed, Histo all, Plot plot) {
        add(name, Recipe.efficiency(passed.path(), all.path(), 1), plot);
    }

    /** Adds the result factor × (a − b)/(a + b), of histograms with the same bins that hold different events. */
    public void asymmetry(String name, Histo a, Histo b, double factor, Plot plot) {
        add(name, Recipe.asymmetry(a.path(), b.path(), factor), plot);
    }

    void addTo(HistogramSet.Builder set, Analysis analysis) {
        results.forEach((path, result) -> {
            Map<String, String> notes = new LinkedHashMap<>(result.plot.annotations());
            if (analysis instanceof Selective selective && !selective.cuts(path).isEmpty()) {
                notes.put(CardNotes.SELECTION, selective.cuts(path));
            }
            set.result(path, result.recipe, notes);
        });
    }

    private void finish(Booked<?> item, Recipe recipe) {
        Plot plot = item.plot();
        if (plot == null) {
            throw new IllegalArgumentException(item.path() + " was booked without a plot, so it gives no result");
        }
        results.put(item.path(), new Result(recipe, plot));
    }

    private void add(String name, Recipe recipe, Plot plot) {
        if (results.putIfAbsent(booking.path(name), new Result(recipe, plot)) != null) {
            throw new IllegalArgumentException("two results have the path " + booking.path(name));
        }
    }
}
