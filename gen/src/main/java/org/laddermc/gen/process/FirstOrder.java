package org.laddermc.gen.process;

/** Takes the emissions of the ladders' term of first order in αs, each as the only one of its event. */
@FunctionalInterface
public interface FirstOrder {
    /**
     * Takes one emission.
     *
     * @param pt its transverse momentum over the hard scale; for DIS, in the Breit frame
     * @param weight in pb; over all trials these average to the real term of NLO
     */
    void accept(double pt, double weight);
}
