package org.laddermc.analysis.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laddermc.analysis.Collider;
import org.laddermc.event.Beams;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;
import org.laddermc.io.InputFile;

/** A table of HERA's combined cross sections, with its number at HEPData. */
enum HeraTable {
    NC_POSITRON_920(1, -Pdg.ELECTRON, 920),
    NC_POSITRON_820(2, -Pdg.ELECTRON, 820),
    NC_POSITRON_575(3, -Pdg.ELECTRON, 575),
    NC_POSITRON_460(4, -Pdg.ELECTRON, 460),
    NC_ELECTRON(5, Pdg.ELECTRON, 920),
    CC_POSITRON(6, -Pdg.ELECTRON, 920),
    CC_ELECTRON(7, Pdg.ELECTRON, 920);

    private static final double LEPTON_ENERGY = 27.5;
    private static final String POINTS = "hera-points.txt";

    private final int table;
    private final int lepton;
    private final double protonEnergy;

    /** The points of one Q², which are one column of the table. */
    record Column(String name, double q2, List<Double> xs) {
        /** Returns the reference file's bins: they meet half-way between points, and the outer ones are symmetric. */
        Axis axis() {
            int count = xs.size();
            if (count == 1) {
                return Axis.of(0.8 * xs.get(0), 1.2 * xs.get(0));
            }
            double[] edges = new double[count + 1];
            for (int i = 1; i < count; i++) {
                edges[i] = 0.5 * (xs.get(i - 1) + xs.get(i));
            }
            edges[0] = 2 * xs.get(0) - edges[1];
            edges[count] = 2 * xs.get(count - 1) - edges[count - 1];
            return Axis.of(edges);
        }
    }

    HeraTable(int table, int lepton, double protonEnergy) {
        this.table = table;
        this.lepton = lepton;
        this.protonEnergy = protonEnergy;
    }

    Collider collider() {
        return Collider.of(new Beams(lepton, Pdg.PROTON, LEPTON_ENERGY, protonEnergy));
    }

    boolean isChargedCurrent() {
        return this == CC_POSITRON || this == CC_ELECTRON;
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        try (InputFile file = InputFile.of(HeraTable.class.getResourceAsStream(POINTS), POINTS)) {
            for (String line : file.readText(1 << 16).lines().toList()) {
                if (line.startsWith(table + " ")) {
                    List<Double> numbers =
                            Stream.of(line.split(" ", -1)).map(Double::valueOf).toList();
                    String name = HepData.name(table, columns.size() + 1);
                    columns.add(new Column(name, numbers.get(1), numbers.subList(2, numbers.size())));
                }
            }
        }
        return columns;
    }
}
