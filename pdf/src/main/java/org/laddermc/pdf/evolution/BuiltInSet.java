package org.laddermc.pdf.evolution;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.io.OutputFile;
import org.laddermc.pdf.internal.coupling.RunningCoupling;
import org.laddermc.pdf.internal.grid.GridTable;
import org.laddermc.pdf.internal.grid.MemberFile;
import org.laddermc.pdf.internal.grid.Metadata;
import org.laddermc.pdf.internal.grid.MetadataYaml;

/** Makes the built-in set, by evolving the MSTW 2008 NLO input onto a grid. */
public final class BuiltInSet {
    private static final String CREDIT = "the MSTW 2008 NLO fit (A. D. Martin, W. J. Stirling, R. S. Thorne and"
            + " G. Watt, arXiv:0901.0002), evolved from its input at 1 GeV by LadderMC; not the authors' own grid";
    private static final MathContext DIGITS = new MathContext(6);
    // So small an x that the valence quarks below it, which fall only as x^0.3, do not matter to the sum rules.
    private static final double X_MIN = 1e-12;
    private static final int X_KNOTS = 120;
    private static final double Q_MAX = 1e5;
    private static final int[] PIDS = {-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, GridTable.GLUON};

    private BuiltInSet() {}

    /** Writes the set's {@code .info} file and its compressed member into a folder, as the program ships them. */
    public static void write(Path folder, String name) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot write: " + Failures.reason(e), e);
        }
        Metadata header = Metadata.empty().with("PdfType", "central").with("Format", "lhagrid1");
        new MemberFile(header, table()).write(folder.resolve(MemberFile.name(name, 0) + ".gz"));
        OutputFile.writeText(folder.resolve(name + ".info"), MetadataYaml.write(info()));
    }

    private static GridTable table() {
        double[] x = IntStream.range(0, X_KNOTS).mapToDouble(BuiltInSet::xKnot).toArray();
        double[] q = scales(1);
        double[][] xf = new double[q.length][x.length * PIDS.length];
        Evolution evolution = new Evolution(Mstw2008::input, q[0] * q[0], Mstw2008.COUPLING, X_MIN);
        for (int iq = 0; iq < q.length; iq++) {
            evolution.evolveTo(q[iq] * q[iq]);
            for (int ix = 0; ix < x.length; ix++) {
                double[] partons = evolution.xf(x[ix]);
                for (int column = 0; column < PIDS.length; column++) {
                    xf[iq][ix * PIDS.length + column] = rounded(partons[GridTable.index(PIDS[column])]);
                }
            }
        }
        return new GridTable(x, q, PIDS, xf);
    }

    private static Metadata info() {
        double[] q = scales(3);
        return Metadata.empty()
                .with("SetDesc", "LadderMC's built-in set: " + CREDIT)
                .with("LadderMC_Credit", CREDIT)
                .with("Authors", "A. D. Martin, W. J. Stirling, R. S. Thorne and G. Watt (fit); LadderMC (evolution)")
                .with("Reference", "arXiv:0901.0002")
                .with("Format", "lhagrid1")
                .with("DataVersion", 1)
                .with("NumMembers", 1)
                .with("Particle", 2212)
                .withList("Flavors", Arrays.stream(PIDS).boxed().toList())
                .with("OrderQCD", 1)
                .with("FlavorScheme", "variable")
                .with("NumFlavors", 5)
                .with("XMin", X_MIN)
                .with("XMax", 1)
                .with("QMin", Mstw2008.INPUT_SCALE)
                .with("QMax", Q_MAX)
                .with("MZ", RunningCoupling.Z_MASS)
                .with("MUp", 0)
                .with("MDown", 0)
                .with("MStrange", 0)
                .with("MCharm", Mstw2008.CHARM_MASS)
                .with("MBottom", Mstw2008.BOTTOM_MASS)
                .with("MTop", "1e+10")
                .with("AlphaS_MZ", alphaS(RunningCoupling.Z_MASS))
                .with("AlphaS_OrderQCD", 1)
                .with("AlphaS_Type", "ipol")
                .withList("AlphaS_Qs", Arrays.stream(q).mapToObj(Numbers::exact).toList())
                .withList(
                        "AlphaS_Vals",
                        Arrays.stream(q).mapToObj(BuiltInSet::alphaS).toList());
    }

    private static String alphaS(double q) {
        return Numbers.rounded(Mstw2008.COUPLING.alphaS(q * q), DIGITS.getPrecision());
    }

    private static double xKnot(int index) {
        double target = spacing(-Math.log(X_MIN)) * (X_KNOTS - 1 - index) / (X_KNOTS - 1);
        return index == X_KNOTS - 1
                ? 1
                : rounded(Math.exp(-UnivariateSolverUtils.solve(y -> spacing(y) - target, 0, 30, 1e-13)));
    }

    /** The knots are even in this function of y = ln(1/x), which crowds them where the densities fall steeply. */
    private static double spacing(double y) {
        return 15 * Math.log1p(y / 15) - 12 * Math.expm1(-y);
    }

    /** Three subgrids that meet at the quark masses. */
    private static double[] scales(int density) {
        return Stream.of(
                        subgrid(Mstw2008.INPUT_SCALE, Mstw2008.CHARM_MASS, 5 * density),
                        subgrid(Mstw2008.CHARM_MASS, Mstw2008.BOTTOM_MASS, 12 * density),
                        subgrid(Mstw2008.BOTTOM_MASS, Q_MAX, 30 * density))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The knots are even in ln ln(Q/Λ), in which the evolution is nearly uniform. */
    private static double[] subgrid(double from, double to, int intervals) {
        double lambda = 0.4;
        double growth = Math.log(to / lambda) / Math.log(from / lambda);
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> lambda * Math.pow(from / lambda, Math.pow(growth, (double) i / intervals)))
                .map(q -> new BigDecimal(q, DIGITS).doubleValue())
                .toArray();
    }

    /** Large values keep five decimals, because a valence density is the small difference of two. */
    private static double rounded(double value) {
        return Math.abs(value) > 10 ? Math.rint(value * 1e5) / 1e5 : new BigDecimal(value, DIGITS).doubleValue();
    }
}
