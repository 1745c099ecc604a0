package org.laddermc.gen.internal.tail;

/**
 * Maps the unit square to a rung. Its angle is √u, with u = μ²/ŝ, and its hardness is linear in the logarithm of the
 * pT that it gives the boson. That is about pT² = ŝ·(1−z)²/z · ρ/(1 + Zρ)², where ρ is u/(1−u) for a rung that ends the
 * line and else u, and Z is the product of z over the rungs of greater μ in both ladders.
 *
 * @param logLeast ln pT at a hardness of 0
 * @param span the range of ln pT
 * @param beams2 the beams' energy squared
 */
record RungMap(double logLeast, double span, double beams2) {
    /** Returns the map from a least pT up to the greatest that the beams can give. */
    static RungMap above(double leastPt, double beams2) {
        return new RungMap(Math.log(leastPt), Math.log(0.5 * Math.sqrt(beams2) / leastPt), beams2);
    }

    /** Returns pT² over (1−z)²/z. */
    static double lever(double s, double angle, boolean endsLine, double shareAbove) {
        double u = angle * angle;
        double rho = endsLine ? u / (1 - u) : u;
        double opening = 1 + shareAbove * rho;
        return s * rho / (opening * opening);
    }

    double z(double hardness, double lever) {
        double c = Math.exp(2 * (logLeast + hardness * span)) / lever;
        return 2 / (2 + c + Math.sqrt(c * (c + 4)));
    }

    double hardness(double z, double lever) {
        return hardness((1 - z) * Math.sqrt(lever / z));
    }

    double hardness(double pt) {
        return (Math.log(pt) - logLeast) / span;
    }

    /**
     * A hard rung's parent needs a large x, so the Born parton's x must fall with the rung's z. Returns how far the
     * coordinate of the Born rapidity would move if the parent took that parton's place.
     */
    double shift(Channel.Mark mark, double angle, double hardness, double s) {
        double z = z(hardness, lever(s, angle, mark.endsLine(), 1));
        return (mark.side() == 0 ? 1 : -1) * Math.log(z) / Math.log(s / beams2);
    }

    /** Returns the area of the unit square per d ln μ² dz. */
    double jacobian(double angle, double z) {
        return angle * (1 + z) / (4 * span * z * (1 - z));
    }
}
