package org.laddermc.report;

import java.util.List;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;
import org.laddermc.io.Numbers;

/** The sum of (a − b)² / (σa² + σb²) over the bins that two curves share and fill, taken as unrelated. */
public record ChiSquared(double sum, int bins) {
    /** Compares two curves. Of an asymmetric error, the side that faces the other curve counts. */
    public static ChiSquared of(List<Point> points, List<Point> reference) {
        int[] partners = Bins.partners(points, reference);
        double sum = 0;
        int bins = 0;
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] >= 0) {
                Coordinate a = points.get(i).measured();
                Coordinate b = reference.get(partners[i]).measured();
                double error =
                        a.value() > b.value() ? Math.hypot(a.minus(), b.plus()) : Math.hypot(a.plus(), b.minus());
                double pull = (a.value() - b.value()) / error;
                if (Double.isFinite(pull) && !isEmpty(a) && !isEmpty(b)) {
                    sum += pull * pull;
                    bins++;
                }
            }
        }
        return new ChiSquared(sum, bins);
    }

    /** A bin that no event reached has no estimate of its error. */
    static boolean isEmpty(Coordinate measured) {
        return measured.value() == 0 && measured.plus() == 0;
    }

    /** Returns χ² per bin, or NaN if no bin was compared. */
    public double perBin() {
        return sum / bins;
    }

    /** Returns χ² per bin as people read it. */
    public String rounded() {
        return Numbers.rounded(perBin(), perBin() < 1 ? 2 : perBin() < 1000 ? 3 : 4);
    }
}
