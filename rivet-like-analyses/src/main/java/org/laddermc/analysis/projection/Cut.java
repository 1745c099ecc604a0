package org.laddermc.analysis.projection;

import org.laddermc.event.FourVector;

/**
 * An acceptance in transverse momentum and pseudorapidity, written as {@code Cut.ptAbove(25).absEtaBelow(2.5)}.
 *
 * @param minPt the least pT in GeV
 * @param maxAbsEta the largest |η|, or infinity
 */
public record Cut(double minPt, double maxAbsEta) {
    /** Accepts everything. */
    public static final Cut NONE = ptAbove(0);

    /** Returns a cut on pT alone. */
    public static Cut ptAbove(double minPt) {
        return new Cut(minPt, Double.POSITIVE_INFINITY);
    }

    /** Returns this cut with a limit on |η|. */
    public Cut absEtaBelow(double limit) {
        return new Cut(minPt, limit);
    }

    /** Returns whether the momentum is inside the acceptance. */
    public boolean accepts(FourVector p) {
        return p.pt2() >= minPt * minPt && (maxAbsEta == Double.POSITIVE_INFINITY || Math.abs(p.eta()) < maxAbsEta);
    }
}
