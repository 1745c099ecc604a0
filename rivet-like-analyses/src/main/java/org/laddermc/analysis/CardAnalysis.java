package org.laddermc.analysis;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.analysis.card.Definition;
import org.laddermc.analysis.card.Observed;
import org.laddermc.analysis.card.Term.Scalar;
import org.laddermc.analysis.general.Orientation;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.histo.Axis;

/** The histograms that a card defines, as one analysis. */
final class CardAnalysis implements Analysis {
    private final List<Definition> definitions;
    private final List<Booked<?>> booked = new ArrayList<>();
    private Orientation orientation;

    CardAnalysis(List<Definition> definitions) {
        this.definitions = definitions;
    }

    @Override
    public String name() {
        return "CARD";
    }

    @Override
    public void book(Booking book) {
        orientation = Orientation.of(book);
        for (Definition one : definitions) {
            Plot plot = new Plot(one.annotations());
            Axis x = one.binnings().get(0).axis();
            if (one.binnings().size() == 2) {
                booked.add(book.histogram(one.name(), x, one.binnings().get(1).axis(), plot));
            } else {
                booked.add(
                        one.mean() != null ? book.profile(one.name(), x, plot) : book.histogram(one.name(), x, plot));
            }
        }
    }

    @Override
    public void analyse(EventView view) {
        Observed event = new Observed(view, orientation);
        for (int i = 0; i < definitions.size(); i++) {
            Definition one = definitions.get(i);
            int turns = (int) one.turns().in(event);
            for (int turn = 0; turn < turns; turn++) {
                event.turn(turn);
                if (one.where().in(event) > 0) {
                    fill(booked.get(i), one, event);
                }
            }
        }
    }

    @Override
    public void finish(Results results) {
        for (int i = 0; i < definitions.size(); i++) {
            if (definitions.get(i).normalised()) {
                results.normaliseInRange(booked.get(i));
            }
        }
    }

    private static void fill(Booked<?> item, Definition one, Observed event) {
        double x = one.variables().get(0).in(event);
        if (Double.isNaN(x)) {
            return;
        }
        Scalar mean = one.mean();
        if (item instanceof Histo histogram) {
            histogram.fill(x);
        } else if (item instanceof Histo2D map) {
            double y = one.variables().get(1).in(event);
            if (!Double.isNaN(y)) {
                map.fill(x, y);
            }
        } else if (item instanceof Profile profile && mean != null) {
            double value = mean.in(event);
            if (Double.isFinite(value)) {
                profile.fill(x, value);
            }
        }
    }
}
