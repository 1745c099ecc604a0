package org.laddermc.analysis.general;

import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Results;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.CrossSection;
import org.laddermc.histo.Axis;

/** MC_XS: the cross section and the distribution of the weights. */
public final class CrossSectionAnalysis implements Analysis {
    private Histo total;
    private Histo bySign;
    private Histo eventsBySign;
    private Histo logWeight;
    private Histo relativeWeight;
    private double declared;

    @Override
    public String name() {
        return "MC_XS";
    }

    @Override
    public String summary() {
        return "Cross section and distribution of the weights";
    }

    @Override
    public String description() {
        return """
                Takes every event. The distributions of the weight count each event once; 'weight' is in units of
                the cross section that the sample declares, and stays empty if it declares none.""";
    }

    @Override
    public void book(Booking book) {
        CrossSection crossSection = book.run().crossSection();
        declared = crossSection == null ? 0 : crossSection.value();
        String share = "share of the events";
        String density = "density of the events";
        Axis sign = Axis.of(-1, 0, 1);
        total = book.histogram("XS", Axis.of(-0.5, 0.5), Plot.of("Cross section", "", "$\\sigma$ [pb]"));
        bySign = book.histogram("pmXS", sign, Plot.of("Cross section by sign", "sign of $w$", "$|\\sigma|$ [pb]"));
        eventsBySign = book.histogram("pmN", sign, Plot.of("Events by sign", "sign of $w$", share));
        logWeight = book.histogram(
                "log_weight",
                Axis.linear(100, -12, 13),
                Plot.of("Size of the weights", "$\\log_{10}|w|$", density).logY());
        // Bins are centred on the tenths, so that the weights of an unweighted sample stay in one.
        relativeWeight = book.histogram(
                "weight",
                Axis.linear(81, -4.05, 4.05),
                Plot.of("Weights", "$w/\\sigma$", density).logY());
    }

    @Override
    public void analyse(EventView event) {
        total.fill(0);
        double weight = event.event().weight();
        if (weight == 0) {
            return;
        }
        double sign = Math.signum(weight);
        bySign.fill(0.5 * sign, sign);
        eventsBySign.fill(0.5 * sign, 1 / weight);
        logWeight.fill(Math.log10(Math.abs(weight)), 1 / weight);
        if (declared != 0) {
            relativeWeight.fill(weight / declared, 1 / weight);
        }
    }

    @Override
    public void finish(Results results) {
        results.normalise(eventsBySign);
        results.normalise(logWeight);
        results.normalise(relativeWeight);
    }
}
