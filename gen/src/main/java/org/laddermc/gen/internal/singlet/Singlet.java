package org.laddermc.gen.internal.singlet;

/** The hard process in which two partons make a colour singlet, before any emission. */
public interface Singlet {
    /** Returns the singlet's mass squared, ŝ. */
    double s();

    /** Returns the PDG code of the parton from the beam of side 0 or 1. */
    int parton(int side);

    /** Returns the momentum fraction of the first beam's parton. */
    double x1();

    /** Returns that of the second beam's. */
    double x2();

    /** Returns the PDG code of the boson that they make. */
    int boson();
}
