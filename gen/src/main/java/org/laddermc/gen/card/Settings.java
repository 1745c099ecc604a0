package org.laddermc.gen.card;

import static org.laddermc.gen.card.Kinds.FLAG;
import static org.laddermc.gen.card.Kinds.choice;
import static org.laddermc.gen.card.Kinds.either;
import static org.laddermc.gen.card.Kinds.energies;
import static org.laddermc.gen.card.Kinds.list;
import static org.laddermc.gen.card.Kinds.name;
import static org.laddermc.gen.card.Kinds.named;
import static org.laddermc.gen.card.Kinds.number;
import static org.laddermc.gen.card.Kinds.positive;
import static org.laddermc.gen.card.Kinds.range;
import static org.laddermc.gen.card.Kinds.text;
import static org.laddermc.gen.card.Kinds.texts;
import static org.laddermc.gen.card.Kinds.whole;
import static org.laddermc.gen.card.Scope.DECLARED;
import static org.laddermc.gen.card.Scope.FULL;
import static org.laddermc.gen.card.Scope.PAPER;
import static org.laddermc.gen.card.Unit.GEV;
import static org.laddermc.gen.card.Unit.GEV2;
import static org.laddermc.gen.card.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;

/**
 * The standard settings of the card; a process may add its own. Validation, the command line's help and the manual's
 * table all come from here. The settings of a section stand together, and particles are held as PDG codes.
 */
public final class Settings {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final List<String> MODELS = List.of("full", "paper");

    /** The default of {@link #DAMPING}, which every resolved card of version 0.1.0 names. */
    public static final double USUAL_DAMPING = 0.5;

    /** The value of {@link #LEPTON} that stands for the three neutrinos. */
    public static final int NEUTRINOS = 16;

    public static final Setting<String> PROCESS = optional(
            "process",
            name("the name of a process"),
            "Required. z (with the photon), w+, w-, w (both charges), h (gg -> H), zh, w+h, w-h, wh, dis-nc (neutral"
                    + " current) or dis-cc (charged current).");
    public static final Setting<List<Integer>> BEAMS = of(
            "beams",
            list(2, "two of " + BeamNames.KIND.allowed(), BeamNames.KIND),
            List.of(2212, 2212),
            "The colliding particles. The first runs along +z.");
    public static final Setting<List<Double>> ENERGIES = of(
            "energies",
            energies(1, 1e7),
            List.of(6500.0, 6500.0),
            "The energies of the beams, per nucleon for a nucleus; in DIS the defaults follow the lepton and"
                    + " the hadron. A collision energy is shared equally between them.");
    public static final Setting<List<Integer>> LEPTON = of(
            "lepton",
            Kinds.someOf(choice(List.of("e", "mu", "tau", "nu"), List.of(11, 13, 15, NEUTRINOS))),
            List.of(11),
            "The lepton families that the boson decays to; their cross sections add up. nu is all three"
                    + " neutrinos of the Z.",
            DECLARED);
    public static final Setting<Range> MASS = of(
            "mass",
            range(4, INF, GEV),
            new Range(66, 116),
            "The window for the mass of the lepton pair, before any photons.",
            DECLARED);
    public static final Setting<Range> Q2 =
            of("q2", range(0.1, INF, GEV2), new Range(100, INF), "The window for the momentum transfer Q^2.", DECLARED);
    public static final Setting<Range> X =
            of("x", range(0, 1, NONE), new Range(0, 1), "The window for Bjorken x.", DECLARED);
    public static final Setting<Range> Y =
            of("y", range(0, 1, NONE), new Range(0, 1), "The window for the inelasticity y.", DECLARED);
    public static final Setting<Double> POLARISATION = of(
            "polarisation",
            number(-1, 1, NONE),
            0.0,
            "The longitudinal polarisation of the lepton beam; 1 is right-handed.",
            DECLARED);
    public static final Setting<List<String>> PDF = of(
            "pdf",
            Kinds.oneOrMore(
                    2,
                    "builtin, NAME, NAME/member, an LHAPDF id or a folder; or two of them",
                    text(""),
                    Kinds::existsAsFile),
            List.of("builtin"),
            "The parton densities, or those of each beam. The first set gives the strong coupling. Names are"
                    + " found on LHAPDF_DATA_PATH.");
    public static final Setting<Boolean> KEEP_NEGATIVE_PDFS = of(
            "negative-pdfs",
            either("keep", "zero"),
            false,
            "Whether a negative parton density gives events of negative weight, or counts as zero.");
    public static final Setting<Boolean> NLO = of(
            "order",
            either("nlo", "lo"),
            true,
            "The order of the hard process in QCD. The ladders are there at both orders.");
    public static final Setting<Boolean> MC_SCHEME = of(
            "scheme",
            either("mc", "expanded"),
            false,
            "Whether the Monte Carlo factorisation scheme is kept whole, as in the paper, or expanded to first order.",
            FULL);
    public static final Setting<Boolean> HARDEST_ONLY = of(
            "emissions",
            either("hardest", "all"),
            false,
            "Whether events hold their whole ladders, or only the hardest emission, in the form of POWHEG's.",
            DECLARED,
            FULL);
    public static final Setting<Boolean> QED =
            of("qed", FLAG, false, "Whether the leptons of a W or Z emit photons.", DECLARED, FULL);
    public static final Setting<Long> EVENTS =
            of("events", whole(1, 1_000_000_000_000L), 100_000L, "The number of events to make, after cuts.");
    public static final Setting<Long> SEED =
            of("seed", whole(0, Long.MAX_VALUE), 1L, "The random seed. Runs with different seeds are independent.");
    public static final Setting<Shard> SHARD =
            optional("shard", Kinds.shard(), "Makes only part K of N of the events.");
    public static final Setting<Boolean> UNWEIGHTED =
            derived("unweighted", FLAG, card -> !card.isPaper(), "Whether all events have the same absolute weight.");
    public static final Setting<Double> PRECISION =
            optional("precision", number(1e-5, 0.1, NONE), "The relative error wanted of the cross section.");
    public static final Setting<Double> Z_MASS =
            of("electroweak.z-mass", number(10, 1e5, GEV), Pdg.Z_MASS, "The mass of the Z.");
    public static final Setting<Double> Z_WIDTH =
            of("electroweak.z-width", number(1e-3, 1e4, GEV), 2.4952, "The width of the Z.");
    public static final Setting<Double> W_MASS =
            of("electroweak.w-mass", number(10, 1e5, GEV), 80.385, "The mass of the W.");
    public static final Setting<Double> W_WIDTH =
            of("electroweak.w-width", number(1e-3, 1e4, GEV), 2.085, "The width of the W.");
    public static final Setting<Double> FERMI_CONSTANT = of(
            "electroweak.fermi-constant", number(1e-12, 1e-3, NONE), 1.1663787e-5, "The Fermi constant, in 1/GeV^2.");
    public static final Setting<Double> ALPHA = optional(
            "electroweak.alpha",
            number(1e-4, 0.1, NONE),
            "The electromagnetic coupling. Without it, it follows from the Fermi constant (the G_mu scheme),"
                    + " but the photon of DIS takes the coupling that runs with Q^2.");
    public static final Setting<Double> SIN2_THETA_W = optional(
            "electroweak.sin2-theta-w",
            number(0.01, 0.99, NONE),
            "The weak mixing angle. Without it, it follows from the masses of the W and the Z.");
    public static final Setting<Double> SIN2_THETA_EFF = of(
            "electroweak.sin2-theta-eff",
            Kinds.switched(number(0.01, 0.99, NONE), 0.23153),
            0.0,
            "The effective mixing angle, for the vector couplings of the Z alone; their normalisation stays. Take it"
                    + " for asymmetries and polarisations.");
    public static final Setting<List<Double>> CKM = of(
            "electroweak.ckm",
            named(List.of("ud", "us", "ub", "cd", "cs", "cb"), number(0, 1, NONE)),
            List.of(0.97427, 0.22536, 0.00355, 0.22522, 0.97343, 0.0414),
            "The magnitudes of the CKM elements.");
    public static final Setting<Boolean> RUNNING_WIDTH = of(
            "electroweak.running-width",
            FLAG,
            false,
            "Whether the width in the boson's propagator grows with the mass of the lepton pair.",
            DECLARED);
    public static final Setting<String> MODEL = of(
            "ladder.model",
            choice(MODELS, MODELS),
            "full",
            "The full model is for predictions. The paper model reproduces arXiv:1103.5015,"
                    + " with gluon emission alone.");
    public static final Setting<Double> KT_CUT =
            of("ladder.kt-cut", number(0.7, 10, GEV), 1.0, "The least transverse momentum of an emitted gluon.", FULL);
    public static final Setting<Double> DAMPING = optional(
            "ladder.damping",
            positive(),
            "In DIS and for h, hard emissions of higher order are damped above this fraction of the hard scale."
                    + " Other processes accept it, but it has no effect there.",
            FULL);
    public static final Setting<Double> CONVERSION_SCALE = of(
            "ladder.conversion-scale",
            number(0.1, 4, NONE),
            0.4,
            "The factor on the scale of the coupling with which the ladders emit quarks.",
            DECLARED,
            FULL);
    public static final Setting<Double> BOSON_KT = of(
            "ladder.boson-kt",
            number(0, 10, GEV),
            1.65,
            "The Gaussian width of each component of the primordial transverse momentum that reaches the boson.",
            DECLARED,
            FULL);
    public static final Setting<Double> INTRINSIC_KT = optional(
            "ladder.intrinsic-kt",
            number(0, 10, GEV),
            "The same width for the whole partonic system. If given, it takes the place of ladder.boson-kt.",
            DECLARED,
            FULL);
    public static final Setting<Double> LADDER_SCALE =
            of("ladder.alpha-s-scale", number(0.25, 4, NONE), 1.0, "The factor on kT in the ladder's coupling.", FULL);
    public static final Setting<Double> PAPER_ALPHA_S =
            of("ladder.alpha-s", number(1e-3, 0.5, NONE), 0.2, "The fixed strong coupling.", PAPER);
    public static final Setting<Double> PAPER_Q0 = optional(
            "ladder.q0",
            number(0.01, 100, GEV),
            "The scale at which the ladders start. Without it, the lowest scale of the PDF set, but at least 1 GeV.",
            PAPER);
    public static final Setting<Double> LEPTON_PT = of(
            "cuts.lepton-pt",
            number(0, 1e7, GEV),
            0.0,
            "The least transverse momentum of each outgoing charged lepton.");
    public static final Setting<Double> LEPTON_ABS_ETA = of(
            "cuts.lepton-abs-eta",
            positive(),
            INF,
            "The greatest absolute pseudorapidity of each outgoing charged lepton.");
    public static final Setting<LeptonLevel> CUT_LEPTONS = of(
            "cuts.leptons",
            choice(List.of("bare", "dressed", "born"), List.of(LeptonLevel.values())),
            LeptonLevel.DRESSED,
            "With qed, the leptons that the cuts act on: after radiation, with their photons within 0.1, or before it.",
            DECLARED,
            FULL);
    public static final Setting<Range> BOSON_PT = of(
            "cuts.boson-pt",
            range(0, INF, GEV),
            new Range(0, INF),
            "The window for the transverse momentum of the W or Z, also in VH; for h, of the Higgs boson.",
            DECLARED);
    public static final Setting<Boolean> VARY_SCALES = of(
            "variations.scales",
            FLAG,
            false,
            "Adds weights for the six usual pairs of halved and doubled renormalisation and factorisation scales.",
            FULL);
    public static final Setting<List<Integer>> VARY_PDF_MEMBERS = of(
            "variations.pdf-members",
            Kinds.sides(),
            List.of(),
            "Adds a weight for each member of the PDF set: with two sets, of each that has members, or of that"
                    + " of one beam.",
            FULL);
    public static final Setting<List<String>> VARY_PDFS = of(
            "variations.pdfs",
            texts("a list of PDFs", Kinds::existsAsFile),
            List.of(),
            "Adds a weight for each of these PDFs, named as for pdf. It replaces the set of every beam that it"
                    + " can describe.",
            FULL);
    public static final Setting<ElectroweakPoints> VARY_ELECTROWEAK = of(
            ElectroweakPoints.KEY,
            ElectroweakPoints.KIND,
            ElectroweakPoints.NONE,
            "Adds a weight for each of these changes to the electroweak settings.",
            DECLARED,
            FULL);
    public static final Setting<Boolean> VARY_LADDER = of(
            "variations.ladder",
            FLAG,
            false,
            "Adds weights for the ladder's coupling at half and twice its scale.",
            FULL);
    public static final Setting<Boolean> RIVET_WEIGHT_NAMES = of(
            "variations.names",
            either("rivet", "standard"),
            false,
            "The form of the weights' names. Rivet's PDF bands need rivet, which gives MUR1_MUF1_PDF11001.",
            FULL);
    public static final Setting<Double> BIAS_BOSON_PT = of(
            "bias.boson-pt",
            number(0, 6, NONE),
            0.0,
            "Makes more events at high pT of the boson of cuts.boson-pt, by this power, with weights that compensate.",
            DECLARED);
    public static final Setting<Double> BIAS_MASS = of(
            "bias.mass",
            number(0, 6, NONE),
            0.0,
            "Makes more events at high mass, by this power, with weights that compensate. In VH that is the mass of"
                    + " both bosons together.",
            DECLARED,
            FULL);
    public static final Setting<List<String>> ANALYSES = of(
            "analyses",
            texts("a list of analyses", Kinds::existsAsFile),
            List.of(),
            "The analyses that fill the histogram files and the plots.");
    public static final Setting<Map<String, Object>> HISTOGRAMS = optional(
            "histograms",
            Trees.kind("a map from names to definitions such as {of: boson.pt, bins: [0, 10, 50]}"),
            "Histograms of your own, beside those of the analyses. 'laddermc quantities' lists what they can show.");
    public static final Setting<List<String>> OUTPUTS = of(
            "outputs",
            texts("a list of file names", Kinds::isOneFileName),
            List.of(),
            "The event and histogram files to write. The ending of a name chooses its format.");
    public static final Setting<Boolean> NUMERIC_WEIGHT_IDS = of(
            "weight-ids",
            either("numbers", "names"),
            false,
            "The ids of the weights in Les Houches files. CMSSW and Delphes need numbers.");
    public static final Setting<String> PLOTS =
            optional("plots", text("the name of a folder"), "The folder for a page of plots of the analyses.");

    private Settings() {}

    /** Returns them in the order of the manual. */
    static List<Setting<?>> standard() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> Setting<T> of(String key, Kind<T> kind, T standard, String help, Scope... scopes) {
        return derived(key, kind, card -> standard, help, scopes);
    }

    private static <T> Setting<T> derived(
            String key, Kind<T> kind, Function<CardValues, T> standard, String help, Scope... scopes) {
        return declare(new Setting<>(key, kind, standard.andThen(Optional::of), help, scopes));
    }

    private static <T> Setting<T> optional(String key, Kind<T> kind, String help, Scope... scopes) {
        return declare(new Setting<>(key, kind, card -> Optional.empty(), help, scopes));
    }

    private static <T> Setting<T> declare(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
