package org.laddermc.io.root;

import static org.laddermc.io.root.CoreClasses.DOUBLES;
import static org.laddermc.io.root.CoreClasses.FILL;
import static org.laddermc.io.root.CoreClasses.LINE;
import static org.laddermc.io.root.CoreClasses.LIST;
import static org.laddermc.io.root.CoreClasses.MARKER;
import static org.laddermc.io.root.CoreClasses.NAMED;
import static org.laddermc.io.root.Member.Type.BOOL;
import static org.laddermc.io.root.Member.Type.COUNTER;
import static org.laddermc.io.root.Member.Type.DOUBLE;
import static org.laddermc.io.root.Member.Type.FLOAT;
import static org.laddermc.io.root.Member.Type.INT;
import static org.laddermc.io.root.Member.Type.SHORT;
import static org.laddermc.io.root.Member.Type.UNSIGNED_SHORT;

import org.laddermc.io.root.Member.Inner;
import org.laddermc.io.root.Member.Owned;
import org.laddermc.io.root.Member.Pointer;
import org.laddermc.io.root.Member.Scalar;
import org.laddermc.io.root.Member.Text;

/** ROOT's histogram and graph classes, with the values that a new one has in ROOT. */
final class HistogramClasses {
    private static final double NO_LIMIT = -1111;
    private static final int HELVETICA = 42;

    private static final RootClass AXIS_STYLE = RootClass.of(
            "TAttAxis",
            4,
            INT.named("fNdivisions", 510),
            SHORT.named("fAxisColor", 1),
            SHORT.named("fLabelColor", 1),
            SHORT.named("fLabelFont", HELVETICA),
            FLOAT.named("fLabelOffset", 0.005),
            FLOAT.named("fLabelSize", 0.035),
            FLOAT.named("fTickLength", 0.03),
            FLOAT.named("fTitleOffset", 1),
            FLOAT.named("fTitleSize", 0.035),
            SHORT.named("fTitleColor", 1),
            SHORT.named("fTitleFont", HELVETICA));

    static final RootClass AXIS = RootClass.of(
            "TAxis",
            10,
            NAMED.base(),
            AXIS_STYLE.base(),
            INT.named("fNbins", 1),
            DOUBLE.named("fXmin"),
            DOUBLE.named("fXmax", 1),
            doubles("fXbins"),
            INT.named("fFirst"),
            INT.named("fLast"),
            UNSIGNED_SHORT.named("fBits2"),
            BOOL.named("fTimeDisplay"),
            new Text("fTimeFormat"),
            new Pointer("fLabels", "THashList"),
            new Pointer("fModLabs", "TList"));

    private static final RootClass H1 = RootClass.of(
            "TH1",
            8,
            NAMED.base(),
            LINE.base(),
            FILL.base(),
            MARKER.base(),
            INT.named("fNcells"),
            new Inner("fXaxis", AXIS, 216),
            new Inner("fYaxis", AXIS, 216),
            new Inner("fZaxis", AXIS, 216),
            SHORT.named("fBarOffset"),
            SHORT.named("fBarWidth", 1000),
            DOUBLE.named("fEntries"),
            DOUBLE.named("fTsumw"),
            DOUBLE.named("fTsumw2"),
            DOUBLE.named("fTsumwx"),
            DOUBLE.named("fTsumwx2"),
            DOUBLE.named("fMaximum", NO_LIMIT),
            DOUBLE.named("fMinimum", NO_LIMIT),
            DOUBLE.named("fNormFactor"),
            doubles("fContour"),
            doubles("fSumw2"),
            new Text("fOption"),
            new Owned("fFunctions", LIST),
            COUNTER.named("fBufferSize"),
            DOUBLE.array("fBuffer", "fBufferSize"),
            Scalar.enumeration("fBinStatErrOpt", "TH1::EBinErrorOpt", 0),
            Scalar.enumeration("fStatOverflows", "TH1::EStatOverflows", 2));

    static final RootClass H1D = RootClass.of("TH1D", 3, H1.base(), DOUBLES.base());

    private static final RootClass H2 = RootClass.of(
            "TH2",
            5,
            H1.base(),
            DOUBLE.named("fScalefactor", 1),
            DOUBLE.named("fTsumwy"),
            DOUBLE.named("fTsumwy2"),
            DOUBLE.named("fTsumwxy"));

    static final RootClass H2D = RootClass.of("TH2D", 4, H2.base(), DOUBLES.base());

    static final RootClass PROFILE = RootClass.of(
            "TProfile",
            7,
            H1D.base(),
            doubles("fBinEntries"),
            Scalar.enumeration("fErrorMode", "EErrorType", 0),
            DOUBLE.named("fYmin"),
            DOUBLE.named("fYmax"),
            DOUBLE.named("fTsumwy"),
            DOUBLE.named("fTsumwy2"),
            doubles("fBinSumw2"));

    private static final RootClass GRAPH = RootClass.of(
            "TGraph",
            4,
            NAMED.base(),
            LINE.base(),
            FILL.base(),
            MARKER.base(),
            COUNTER.named("fNpoints"),
            DOUBLE.array("fX", "fNpoints"),
            DOUBLE.array("fY", "fNpoints"),
            new Pointer("fFunctions", "TList"),
            new Pointer("fHistogram", "TH1F"),
            DOUBLE.named("fMinimum", NO_LIMIT),
            DOUBLE.named("fMaximum", NO_LIMIT));

    static final RootClass GRAPH_WITH_ERRORS = RootClass.of(
            "TGraphAsymmErrors",
            3,
            GRAPH.base(),
            DOUBLE.array("fEXlow", "fNpoints"),
            DOUBLE.array("fEXhigh", "fNpoints"),
            DOUBLE.array("fEYlow", "fNpoints"),
            DOUBLE.array("fEYhigh", "fNpoints"));

    private HistogramClasses() {}

    private static Inner doubles(String name) {
        return new Inner(name, DOUBLES, 24);
    }
}
