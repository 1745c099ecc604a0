package org.laddermc.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.internal.coupling.Coupling;
import org.laddermc.pdf.internal.coupling.FlavourScheme;
import org.laddermc.pdf.internal.coupling.RunningCoupling;
import org.laddermc.pdf.internal.grid.Extrapolation;
import org.laddermc.pdf.internal.grid.Grid;
import org.laddermc.pdf.internal.grid.GridTable;
import org.laddermc.pdf.internal.grid.Interpolation;
import org.laddermc.pdf.internal.grid.MemberFile;
import org.laddermc.pdf.internal.grid.Metadata;

/**
 * One member of a PDF set, with its strong coupling. It gives the values that LHAPDF 6.5 gives, is immutable, and may
 * be shared between threads. Scales are in GeV, and {@code q2} is a scale squared.
 */
public final class Pdf {
    /** The length of the array that {@link #xfAll} fills. */
    public static final int PARTONS = GridTable.PARTONS;

    /** Sets round the αs(M_Z) that they state to three digits. */
    private static final double ALPHA_S_TOLERANCE = 0.01;

    private final PdfSet set;
    private final int member;
    private final Metadata info;
    private final Grid grid;
    private final Extrapolation extrapolation;
    private final Coupling coupling;
    private final double floor;
    private final double[] thresholds = new double[3];

    Pdf(PdfSet set, int member, MemberFile file) {
        this.set = set;
        this.member = member;
        info = set.info().overriddenBy(file.header());
        grid = new Grid(file.table(), info.choice("Interpolator", Interpolation.LOGCUBIC));
        extrapolation = info.choice("Extrapolator", Extrapolation.CONTINUATION);
        coupling = Coupling.of(info);
        floor = floor(info);
        for (int flavour = 4; flavour <= 6; flavour++) {
            thresholds[flavour - 4] = FlavourScheme.scale(info, flavour, "Threshold", "M");
        }
    }

    /**
     * Loads a member from the folders of {@link PdfLibrary#standard}.
     *
     * @param spec {@code builtin}, a set's name or folder, either with {@code /member} after it, or an LHAPDF id
     * @throws InputException if the set or member is missing or damaged
     */
    public static Pdf load(String spec) {
        return PdfLibrary.standard().find(spec).load();
    }

    /**
     * Returns x·f, the momentum density of one parton. It is zero for a parton that the set lacks, and above x = 1.
     *
     * @param pid a PDG code; 0 and 21 both mean the gluon
     * @throws IllegalArgumentException if x is not positive or {@code q2} is negative
     */
    public double xf(int pid, double x, double q2) {
        int column = grid.column(pid);
        if (column < 0) {
            return 0;
        }
        double xf = grid.contains(x, q2) ? grid.xf(column, x, q2) : outside(column, x, q2);
        return xf < floor ? floor : xf;
    }

    /** Fills {@code out} with x·f of all {@value #PARTONS} partons: a quark at its PDG code plus 6, the gluon at 6. */
    public void xfAll(double x, double q2, double[] out) {
        if (grid.contains(x, q2)) {
            grid.xfAll(x, q2, floor, out);
        } else {
            for (int index = 0; index < PARTONS; index++) {
                out[index] = xf(index - 6, x, q2);
            }
        }
    }

    /**
     * Returns the set's αs.
     *
     * @throws InputException unless it {@link #hasAlphaS}
     */
    public double alphaS(double q2) {
        return coupling.alphaS(q2);
    }

    /** Returns whether the set says what its strong coupling is. */
    public boolean hasAlphaS() {
        return coupling.exists();
    }

    /** Returns what is doubtful in the set's description of this member, a sentence each. */
    public List<String> warnings() {
        List<String> found = new ArrayList<>();
        if (SetParticle.of(set.entry("Particle").orElse("proton")).doubtful()) {
            found.add(set.name() + " has Particle: " + set.entry("Particle").orElse("")
                    + ", which is no known beam; it is taken for a proton's set");
        }
        double stated = plainNumber("AlphaS_MZ", Double.NaN);
        double mass = plainNumber("MZ", RunningCoupling.Z_MASS);
        double actual = hasAlphaS() ? alphaS(mass * mass) : Double.NaN;
        if (Math.abs(actual / stated - 1) > ALPHA_S_TOLERANCE) {
            found.add("the strong coupling of " + name() + " is " + Numbers.rounded(actual, 4)
                    + " at the Z mass, which contradicts its AlphaS_MZ of " + Numbers.rounded(stated, 4)
                    + (info.has("AlphaS_Qs") ? "; AlphaS_Qs must hold Q in GeV, not its square" : ""));
        }
        return found;
    }

    /** Keys that the coupling does not need may hold anything. */
    private double plainNumber(String key, double otherwise) {
        try {
            return info.has(key) ? info.positive(key) : otherwise;
        } catch (InputException unreadable) {
            return otherwise;
        }
    }

    /** Returns the grid's first knot in x. */
    public double xMin() {
        return grid.x().min();
    }

    /** Returns the grid's last knot in x. */
    public double xMax() {
        return grid.x().max();
    }

    /** Returns the grid's first knot in Q². */
    public double q2Min() {
        return grid.q2().min();
    }

    /** Returns the grid's last knot in Q². */
    public double q2Max() {
        return grid.q2().max();
    }

    /** Returns the threshold of flavour 4, 5 or 6: the set's {@code Threshold} key for it, or else its mass. */
    public double quarkMass(int flavour) {
        if (flavour < 4 || flavour > 6) {
            throw new IllegalArgumentException("only the flavours 4, 5 and 6 have a threshold, not " + flavour);
        }
        return thresholds[flavour - 4];
    }

    /** Returns the PDG codes of the partons in the grid, in rising order. */
    public List<Integer> flavours() {
        return Arrays.stream(grid.pids()).sorted().boxed().toList();
    }

    /** Returns the set's {@code SetIndex} plus the member's number, or 0 if the set has no index. */
    public int lhapdfId() {
        return set.lhapdfId() == 0 ? 0 : set.lhapdfId() + member;
    }

    /** Returns the member's number; 0 is the central one. */
    public int member() {
        return member;
    }

    /** Returns the set's name and the member's number, as in {@code CT10nlo/3}. */
    public String name() {
        return set.name() + "/" + member;
    }

    /** Returns the set that the member belongs to. */
    public PdfSet set() {
        return set;
    }

    @Override
    public String toString() {
        return name();
    }

    private double outside(int column, double x, double q2) {
        if (!(x > 0 && q2 >= 0)) {
            throw new IllegalArgumentException("a PDF needs x > 0 and Q² ≥ 0, not x = " + x + " and Q² = " + q2);
        }
        if (x > 1) {
            return 0;
        }
        if (extrapolation == Extrapolation.ERROR) {
            throw info.error(
                    "Extrapolator", "is error, and x = " + x + ", Q = " + Math.sqrt(q2) + " GeV is outside the grid");
        }
        return extrapolation.xf(grid, column, x, q2);
    }

    private static double floor(Metadata info) {
        String word = info.text("ForcePositive", "");
        boolean isBoolean = word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false");
        int level = isBoolean ? (word.equalsIgnoreCase("true") ? 1 : 0) : info.integer("ForcePositive", 0, 2, 0);
        return switch (level) {
            case 0 -> Double.NEGATIVE_INFINITY;
            case 1 -> 0;
            default -> 1e-10;
        };
    }
}
