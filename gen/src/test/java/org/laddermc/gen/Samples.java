package org.laddermc.gen;

import java.util.function.ToDoubleFunction;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.testing.Needs;

/** Cards and sums that the generator's tests share. */
final class Samples {
    private Samples() {}

    /** Returns a card with the PDF of POWHEG's reference runs. */
    static Card likePowheg(String process) {
        return Card.of(process).with("pdf", set("NNPDF31_nlo_as_0118_luxqed"));
    }

    static String set(String name) {
        return Needs.data("pdf/" + name).toString();
    }

    static FourVector boson(Event event) {
        return event.hardProcess().get(2).momentum();
    }

    /** Cross sections by weight and bin, with their variances. */
    record Spectrum(double[][] pb, double[][] variance) {
        static Spectrum of(Generator generator, ToDoubleFunction<Event> observable, double... edges) {
            int weights = generator.run().weightNames().size();
            Spectrum sums = new Spectrum(new double[weights][edges.length - 1], new double[weights][edges.length - 1]);
            long[] count = {0};
            generator.events().forEach(event -> {
                count[0]++;
                double value = observable.applyAsDouble(event);
                for (int bin = 0; bin < edges.length - 1; bin++) {
                    for (int i = 0; i < weights && value >= edges[bin] && value < edges[bin + 1]; i++) {
                        sums.pb[i][bin] += event.weight(i);
                        sums.variance[i][bin] += event.weight(i) * event.weight(i);
                    }
                }
            });
            for (int i = 0; i < weights; i++) {
                for (int bin = 0; bin < edges.length - 1; bin++) {
                    sums.pb[i][bin] /= count[0];
                    sums.variance[i][bin] /= (double) count[0] * count[0];
                }
            }
            return sums;
        }

        /** Returns the difference from another spectrum's nominal bin, in standard errors. */
        double pull(int weight, int bin, Spectrum other) {
            return (pb[weight][bin] - other.pb[0][bin]) / Math.sqrt(variance[weight][bin] + other.variance[0][bin]);
        }
    }

    /** Returns the cross section of each weight. */
    static double[] crossSections(Generator generator) {
        double[][] sums = Spectrum.of(generator, event -> 0, 0, 1).pb();
        double[] values = new double[sums.length];
        for (int i = 0; i < sums.length; i++) {
            values[i] = generator.crossSection().value() * sums[i][0] / sums[0][0];
        }
        return values;
    }
}
