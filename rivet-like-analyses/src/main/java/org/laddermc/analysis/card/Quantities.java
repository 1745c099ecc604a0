package org.laddermc.analysis.card;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.card.Term.Momentum;
import org.laddermc.analysis.card.Term.Scalar;
import org.laddermc.analysis.projection.CollinsSoper;
import org.laddermc.analysis.projection.DisEvent;
import org.laddermc.analysis.projection.Jets;
import org.laddermc.analysis.projection.Lepton;
import org.laddermc.analysis.projection.Projection;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;

/** Every name that an expression can use. Nothing else can be reached from one. */
public final class Quantities {
    private static final int NUMBERED = 6;
    private static final String GEV = "GeV";
    private static final List<Property> PROPERTIES = List.of(
            new Property("pt", "p_T", GEV, FourVector::pt, "transverse momentum"),
            new Property("eta", "\\eta", "", FourVector::eta, "pseudorapidity"),
            new Property("y", "y", "", FourVector::rapidity, "rapidity"),
            new Property("phi", "\\phi", "", FourVector::phi, "azimuth, from -pi to pi"),
            new Property("mass", "m", GEV, p -> Math.max(0, p.mass()), "invariant mass"),
            new Property("e", "E", GEV, FourVector::e, "energy"),
            new Property("p", "p", GEV, FourVector::p, "length of the three-momentum"),
            new Property("px", "p_x", GEV, FourVector::px, "momentum along x"),
            new Property("py", "p_y", GEV, FourVector::py, "momentum along y"),
            new Property("pz", "p_z", GEV, FourVector::pz, "momentum along the first beam"));

    private final Map<String, Term> terms = new LinkedHashMap<>();
    private final Map<String, Scalar> turns = new HashMap<>();
    private final Map<String, String> momenta = new LinkedHashMap<>();
    private final Map<String, String> numbers = new LinkedHashMap<>();

    private record Property(String name, String symbol, String unit, ToDoubleFunction<FourVector> value, String help) {}

    Quantities(JetRule rule) {
        hardProcess();
        series("lepton", "\\ell", "prompt charged leptons, dressed within 0.1", Observed::leptons, Quantities::lepton);
        Jets jets = rule.inLaboratory();
        Projection<List<FourVector>> breit = rule.inBreitFrame();
        series(
                "jet",
                "j",
                "anti-kT jets (R = 0.4, pT > 20 GeV, |eta| < 5), not of a Higgs decay",
                event -> event.jets(jets),
                Momentum::new);
        series(
                "breitjet",
                "j^B",
                "anti-kT jets in the Breit frame of DIS (R = 1, pT > 5 GeV)",
                event -> event.jets(breit),
                Momentum::new);
        series("photon", "\\gamma", "prompt photons, with those that dress a lepton", Observed::photons, Momentum::new);
        momentum("missing", new Momentum(Observed::missing, "\\mathrm{miss}"), "the sum of all neutrinos");
        number("met", "p_T^\\mathrm{miss}", GEV, event -> event.missing().pt(), "the same as missing.pt");
        number("mt", "m_T", GEV, Quantities::transverseMass, "the transverse mass of lepton and missing");
        number(
                "ht",
                "H_T",
                GEV,
                event -> event.jets(jets).stream().mapToDouble(FourVector::pt).sum(),
                "the sum of the jets' pT");
        angles();
        number(
                "q2",
                "Q^2",
                "GeV$^2$",
                of(Observed::dis, DisEvent::q2),
                "DIS: the momentum transfer Q^2, from the leptons");
        number("x", "x", "", of(Observed::dis, DisEvent::x), "DIS: Bjorken x");
        number("y", "y", "", of(Observed::dis, DisEvent::y), "DIS: the inelasticity");
        number("w", "W", GEV, of(Observed::dis, dis -> Math.sqrt(dis.w2())), "DIS: the mass of the hadronic state");
        number("pi", "", "", event -> Math.PI, "3.14159...");
    }

    /** Returns for each heading the names under it, with what they mean. */
    public static Map<String, Map<String, String>> help() {
        Quantities usual = new Quantities(JetRule.USUAL);
        Map<String, String> properties = new LinkedHashMap<>();
        PROPERTIES.forEach(property -> properties.put("." + property.name, property.help));
        properties.put(".bare", "of a lepton or the boson: its momentum without photons, as in lepton.bare.pt");
        properties.put(".born", "of the boson: the record's own W or Z, before any photon is radiated");
        properties.put(".charge", "of a lepton or the boson: the electric charge");
        properties.put(".flavour", "of a lepton: 11, 13 or 15; of a neutrino: 12, 14 or 16");
        Map<String, Map<String, String>> help = new LinkedHashMap<>();
        help.put("Momenta, which can be added, as in (jet1 + jet2).mass", usual.momenta);
        help.put("Their properties, as in boson.pt", properties);
        help.put("Numbers", usual.numbers);
        help.put("Functions and operators", Functions.help());
        return help;
    }

    Map<String, Term> terms() {
        return terms;
    }

    /** Returns how many turns a name such as {@code jets} takes, or null for any other name. */
    @Nullable
    Scalar turns(String name) {
        return turns.get(name);
    }

    /** Returns all that may follow a momentum after a dot. */
    static Map<String, Term> members(Momentum momentum) {
        Map<String, Term> members = new LinkedHashMap<>();
        for (Property property : PROPERTIES) {
            members.put(
                    property.name,
                    new Scalar(
                            of(momentum.value(), property.value),
                            false,
                            property.symbol + "(" + momentum.symbol() + ")",
                            property.unit));
        }
        members.putAll(momentum.members());
        return members;
    }

    private void hardProcess() {
        ToDoubleFunction<Observed> charge = event -> event.decay().pair().isEmpty()
                ? Double.NaN
                : (Pdg.threeCharge(event.decay().pair().get(0).id())
                                + Pdg.threeCharge(event.decay().pair().get(1).id()))
                        / 3.0;
        Map<String, Term> members = Map.of(
                "bare", new Momentum(Observed::bareBoson, "V_\\mathrm{bare}"),
                "born", new Momentum(Observed::born, "V_\\mathrm{Born}"),
                "charge", Scalar.of(charge));
        momentum(
                "boson",
                new Momentum(Observed::boson, "V", members),
                "the W or Z as the sum of its dressed leptons, or else the record's W, Z or Higgs");
        momentum("higgs", new Momentum(Observed::higgs, "H"), "the Higgs boson, whether or not it has decayed");
        momentum(
                "lepton",
                lepton(event -> event.decay().lepton(), "\\ell"),
                "dressed: a W's charged lepton, a Z's negative one, or the scattered one of DIS");
        momentum("antilepton", lepton(event -> event.decay().antilepton(), "\\ell^+"), "the positive lepton of a Z");
        momentum(
                "neutrino",
                lepton(event -> event.decay().neutrino(), "\\nu"),
                "the neutrino of a W, of a Z or of a charged current");
    }

    private void angles() {
        number(
                "cos_theta",
                "\\cos\\theta",
                "",
                of(Observed::angles, CollinsSoper::cosTheta),
                "the Collins-Soper polar angle, as in MC_Z and MC_W");
        number(
                "cs_phi",
                "\\phi_{CS}",
                "",
                of(Observed::angles, CollinsSoper::phi),
                "the Collins-Soper azimuth, from -pi to pi");
        number(
                "phi_star",
                "\\phi^*",
                "",
                event -> {
                    List<Lepton> pair = event.decay().pair();
                    return pair.isEmpty()
                            ? Double.NaN
                            : Separation.phiStar(
                                    pair.get(0).momentum(), pair.get(1).momentum());
                },
                "phi* of the boson's leptons");
    }

    /** Declares {@code jet1} and its followers, {@code jets} and {@code njets}, or the like for another name. */
    private <T> void series(
            String name,
            String symbol,
            String help,
            Function<Observed, List<T>> all,
            BiFunction<Function<Observed, @Nullable T>, String, Momentum> term) {
        for (int i = 0; i < NUMBERED; i++) {
            int position = i;
            terms.put(name + (i + 1), term.apply(event -> at(all.apply(event), position), symbol + "_" + (i + 1)));
        }
        momenta.put(name + "1 ... " + name + NUMBERED, "by falling pT: " + help);
        momentum(name + "s", term.apply(event -> at(all.apply(event), event.turn()), symbol), "each of these in turn");
        ToDoubleFunction<Observed> count = event -> all.apply(event).size();
        turns.put(name + "s", Scalar.of(count));
        number("n" + name + "s", "N(" + symbol + ")", "", count, "the number of " + name + "s");
    }

    private void momentum(String name, Momentum term, String help) {
        terms.put(name, term);
        momenta.put(name, help);
    }

    private void number(String name, String symbol, String unit, ToDoubleFunction<Observed> value, String help) {
        terms.put(name, new Scalar(value, false, symbol, unit));
        numbers.put(name, help);
    }

    private static Momentum lepton(Function<Observed, @Nullable Lepton> lepton, String symbol) {
        return new Momentum(
                momentumOf(lepton, Lepton::momentum),
                symbol,
                Map.of(
                        "bare", new Momentum(momentumOf(lepton, Decay::bare), "{" + symbol + "}_\\mathrm{bare}"),
                        "charge", Scalar.of(of(lepton, one -> Pdg.threeCharge(one.id()) / 3.0)),
                        "flavour", Scalar.of(of(lepton, Lepton::flavour))));
    }

    private static Function<Observed, @Nullable FourVector> momentumOf(
            Function<Observed, @Nullable Lepton> lepton, Function<Lepton, FourVector> momentum) {
        return event -> {
            Lepton found = lepton.apply(event);
            return found == null ? null : momentum.apply(found);
        };
    }

    private static <T> ToDoubleFunction<Observed> of(Function<Observed, @Nullable T> thing, ToDoubleFunction<T> value) {
        return event -> {
            T found = thing.apply(event);
            return found == null ? Double.NaN : value.applyAsDouble(found);
        };
    }

    private static double transverseMass(Observed event) {
        Lepton lepton = event.decay().lepton();
        return lepton == null ? Double.NaN : Separation.transverseMass(lepton.momentum(), event.missing());
    }

    private static <T> @Nullable T at(List<T> all, int position) {
        return position < all.size() ? all.get(position) : null;
    }
}
