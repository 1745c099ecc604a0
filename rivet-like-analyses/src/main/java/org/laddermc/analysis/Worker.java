package org.laddermc.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.weights.Subevent;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Counter;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.fills.WeightRows;
import org.laddermc.io.InputException;

/** One booked instance of each analysis of a run, for one thread at a time. */
final class Worker {
    /** For each weight stream, its position among an event's weights. */
    private final int[] streams;

    private final WeightRows weights;
    private final int weightCount;
    private final List<Member> members = new ArrayList<>();
    private final List<Booked<?>> items = new ArrayList<>();

    private record Member(Analysis analysis, Booking booking) {}

    /**
     * The sums of some events: under each booked path, over all the events, over those of negative weight, and for each
     * weight of the sample.
     */
    record Sums(Map<String, Binned> booked, Counter all, Counter negative, WeightTotals totals) {
        void add(Sums more) {
            if (!booked.keySet().equals(more.booked.keySet())) {
                throw new InputException("an analysis must book the same histograms on every call");
            }
            booked.forEach((path, sums) -> sums.add(more.booked.getOrDefault(path, sums)));
            all.add(more.all);
            negative.add(more.negative);
            totals.add(more.totals);
        }
    }

    /** The sums of a batch, and the {@link Provenance#hash} of each of its events. */
    record Analysed(Sums sums, long[] hashes) {}

    Worker(List<? extends Supplier<? extends Analysis>> analyses, RunInfo run, int[] streams) {
        this.streams = streams;
        weights = new WeightRows(streams.length);
        weightCount = run.weightNames().size();
        for (Supplier<? extends Analysis> maker : analyses) {
            Analysis analysis = maker.get();
            Booking booking = new Booking(analysis.name(), run, weights);
            try {
                analysis.book(booking);
            } catch (RuntimeException | LinkageError | AssertionError failure) {
                throw failed(analysis, "while booking", failure);
            }
            booking.close();
            members.add(new Member(analysis, booking));
            items.addAll(booking.items());
        }
    }

    List<Analysis> analyses() {
        return members.stream().map(Member::analysis).toList();
    }

    /** The batch in hand. A variation that is no number counts as zero. */
    final class Batch {
        private final Counter all = new Counter(streams.length);
        private final Counter negative = new Counter(streams.length);
        private final WeightTotals totals = new WeightTotals(weightCount);
        private final double[] group = new double[streams.length];
        private final LongStream.Builder hashes = LongStream.builder();

        void add(Event event) {
            double[] own = weigh(event);
            totals.add(event);
            if (event.subevent() == Subevent.FIRST) {
                items.forEach(Booked::startGroup);
                Arrays.fill(group, 0);
            }
            EventView view = new EventView(event);
            analyse(view);
            hashes.add(Provenance.hash(view));
            if (event.subevent() == Subevent.LAST) {
                items.forEach(Booked::endGroup);
            }
            double[] whole = event.subevent() == Subevent.ALONE ? own : accumulate(own, group);
            if (event.subevent().ends()) {
                all.fill(whole);
                if (whole[0] < 0) {
                    negative.fill(whole);
                }
            }
        }

        /** Ends it, after a whole event, and frees the worker. */
        Analysed end() {
            Map<String, Binned> booked = new LinkedHashMap<>();
            items.forEach(item -> booked.put(item.path(), item.take()));
            weights.clear();
            return new Analysed(
                    new Sums(booked, all, negative, totals), hashes.build().toArray());
        }
    }

    /** Begins a batch. The last one must have ended. */
    Batch begin() {
        return new Batch();
    }

    /** Makes an event's weights those of the coming fills, and returns them. */
    private double[] weigh(Event event) {
        if (weights.full()) {
            items.forEach(Booked::settle);
            weights.clear();
        }
        double[] row = weights.next();
        row[0] = event.weight(streams[0]);
        for (int i = 1; i < row.length; i++) {
            double weight = event.weight(streams[i]);
            row[i] = Double.isFinite(weight) ? weight : 0;
        }
        return row;
    }

    private static double[] accumulate(double[] more, double[] sums) {
        Arrays.setAll(sums, i -> sums[i] + more[i]);
        return sums;
    }

    private void analyse(EventView view) {
        for (Member member : members) {
            try {
                member.analysis.analyse(view);
            } catch (RuntimeException | LinkageError | AssertionError failure) {
                throw failed(member.analysis, "on event " + view.event().number(), failure);
            }
        }
    }

    /** Adds the results of the whole run's sums to a set. */
    void finish(Sums sums, HistogramSet.Builder set) {
        for (Member member : members) {
            Results results = new Results(member.booking, sums.booked);
            try {
                member.analysis.finish(results);
                results.addTo(set, member.analysis);
            } catch (RuntimeException | LinkageError | AssertionError failure) {
                throw failed(member.analysis, "while finishing", failure);
            }
        }
    }

    /** Returns a line for each analysis, and each histogram of a card, that has nothing in these sums. */
    List<String> unfilled(Sums sums) {
        List<String> lines = new ArrayList<>();
        for (Member member : members) {
            Results results = new Results(member.booking, sums.booked);
            if (member.analysis instanceof CardAnalysis) {
                member.booking.items().stream()
                        .filter(item -> !results.reachedBins(item))
                        .forEach(item -> lines.add(item.path()
                                + (results.entries(item) == 0
                                        ? " is empty: no event has its quantities and meets its condition"
                                        : " is empty: every value lies outside its bins")));
            } else if (member.booking.items().stream().allMatch(item -> results.entries(item) == 0)) {
                lines.add(member.analysis.name() + " selected no event");
            }
        }
        return lines;
    }

    /** An analysis may be the user's, so its failure names the line of its source in place of a stack trace. */
    private static InputException failed(Analysis analysis, String when, Throwable failure) {
        String place = "";
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (place.isEmpty()
                    && frame.getClassName().startsWith(analysis.getClass().getName())) {
                place = frame.getFileName() + ":" + frame.getLineNumber() + ": ";
            }
        }
        return new InputException(
                place + "the analysis " + analysis.name() + " failed " + when + ": " + failure, failure);
    }
}
