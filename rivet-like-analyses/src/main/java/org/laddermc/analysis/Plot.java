package org.laddermc.analysis;

import java.util.HashMap;
import java.util.Map;
import org.laddermc.histo.Item;

/**
 * How a result is drawn, written as {@code Plot.of("Z boson pT", "$p_T$ [GeV]", "pb/GeV").logY()}. Text may hold LaTeX
 * between dollar signs. Plots are immutable.
 */
public final class Plot {
    private final Map<String, String> annotations;

    Plot(Map<String, String> annotations) {
        this.annotations = annotations;
    }

    /** Returns a plot with linear axes. */
    public static Plot of(String title, String xLabel, String yLabel) {
        return new Plot(Map.of(
                Item.TITLE, title, Item.X_LABEL, xLabel, Item.Y_LABEL, yLabel, Item.LOG_X, "0", Item.LOG_Y, "0"));
    }

    /**
     * Returns the plot of a differential cross section in picobarns.
     *
     * @param symbol the variable in LaTeX, without dollar signs
     * @param unit its unit, or nothing
     */
    public static Plot spectrum(String title, String symbol, String unit) {
        String per = unit.isEmpty() ? "" : "/" + unit;
        return of(title, label(symbol, unit), "$d\\sigma/d " + symbol + "$ [pb" + per + "]");
    }

    /** Returns the plot of a distribution of unit area; the arguments are those of {@link #spectrum}. */
    public static Plot shape(String title, String symbol, String unit) {
        String per = unit.isEmpty() ? "" : " [1/" + unit + "]";
        return of(title, label(symbol, unit), "$(1/\\sigma) d\\sigma/d " + symbol + "$" + per);
    }

    private static String label(String symbol, String unit) {
        return "$" + symbol + "$" + (unit.isEmpty() ? "" : " [" + unit + "]");
    }

    /** Returns this plot with a logarithmic x axis. */
    public Plot logX() {
        return with(Item.LOG_X);
    }

    /** Returns this plot with a logarithmic y axis. */
    public Plot logY() {
        return with(Item.LOG_Y);
    }

    /** Returns this plot marked as one of a second or later jet, which for LadderMC's events carries a caution. */
    public Plot furtherJets() {
        return with(Item.FURTHER_JETS);
    }

    private Plot with(String flag) {
        Map<String, String> more = new HashMap<>(annotations);
        more.put(flag, "1");
        return new Plot(more);
    }

    Map<String, String> annotations() {
        return annotations;
    }
}
