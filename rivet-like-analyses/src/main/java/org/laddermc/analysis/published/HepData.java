package org.laddermc.analysis.published;

import org.laddermc.histo.Axis;

/** The names and binnings that the published analyses share. */
final class HepData {
    /** ATLAS's bins of φ* at 8 and 13 TeV. */
    static final Axis ATLAS_PHI_STAR = Axis.of(
            0, 0.004, 0.008, 0.012, 0.016, 0.02, 0.024, 0.029, 0.034, 0.039, 0.045, 0.051, 0.057, 0.064, 0.072, 0.081,
            0.091, 0.102, 0.114, 0.128, 0.145, 0.165, 0.189, 0.219, 0.258, 0.312, 0.391, 0.524, 0.695, 0.918, 1.153,
            1.496, 1.947, 2.522, 3.277, 5, 10);

    /** ATLAS's fine bins of the Z boson's pT at 8 TeV; there is one more at 13 TeV. */
    static final Axis ATLAS_Z_PT = Axis.of(
            0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22.5, 25, 27.5, 30, 33, 36, 39, 42, 45, 48, 51, 54, 57, 61, 65, 70,
            75, 80, 85, 95, 105, 125, 150, 175, 200, 250, 300, 350, 400, 470, 550, 650, 900);

    private HepData() {}

    /** Returns the name of a column of a HEPData table, such as {@code d27-x01-y01}. */
    static String name(int table, int column) {
        return "d" + twoDigits(table) + "-x01-y" + twoDigits(column);
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
