package org.laddermc.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.histo.conventions.JoinedCard;
import org.laddermc.io.Numbers;

/** Puts into a few words what a sample simulates: its process, beams, energy, order, PDF and cuts. */
final class RunFacts {
    private static final Pattern COLLIDER = Pattern.compile("(?m)^beams: (\\S+) (\\S+) at (\\d+(?:\\.\\d+)?) GeV$");
    private static final Pattern WINDOW = Pattern.compile("\\[(.+), (.+)]");
    private static final Map<String, String> PARTICLES =
            Map.of("pbar", "\\bar{p}", "mu", "\\mu", "tau", "\\tau", "nu", "\\nu", "pi", "\\pi");
    private static final List<String> WINDOWS = List.of("mass", "q2", "x", "y", "cuts.boson-pt");

    private final Map<String, String> card;

    private RunFacts(Map<String, String> card) {
        this.card = card;
    }

    /** Returns the facts of several samples: first those that they share, then each one's own under its label. */
    static List<List<String>> of(List<Sample> samples) {
        List<List<String>> each =
                samples.stream().map(sample -> of(sample.histograms())).toList();
        List<String> shared = each.get(0).stream()
                .filter(fact -> each.stream().allMatch(facts -> facts.contains(fact)))
                .toList();
        List<List<String>> groups = new ArrayList<>(List.of(shared));
        for (int i = 0; i < samples.size(); i++) {
            List<String> own = new ArrayList<>(each.get(i));
            own.removeAll(shared);
            if (!own.isEmpty()) {
                own.set(0, samples.get(i).label() + ": " + own.get(0));
                groups.add(own);
            }
        }
        return groups;
    }

    /** A sum of several runs has the facts of each. Another program's sample tells no more than its beams and PDF. */
    private static List<String> of(HistogramSet set) {
        List<RunFacts> runs = new ArrayList<>();
        JoinedCard.parts(set.annotation(HistogramSet.CARD)).stream()
                .map(JoinedCard::flatten)
                .filter(card -> card.containsKey("process"))
                .forEach(card -> new RunFacts(card).joinInto(runs));
        List<String> facts = new ArrayList<>();
        facts.add(runs.stream().map(RunFacts::process).distinct().collect(Collectors.joining(" + ")));
        COLLIDER.matcher(set.annotation(HistogramSet.SETUP)).results().forEach(found -> {
            List<String> beams = runs.isEmpty()
                    ? List.of(found.group(1), found.group(2))
                    : runs.get(0).entries("beams");
            double energy = Double.parseDouble(found.group(3));
            facts.add(
                    beams.stream().map(RunFacts::particle).collect(Collectors.joining(" ", "$", "$ at $\\sqrt{s}$ = "))
                            + (energy < 1000
                                    ? Numbers.rounded(energy, 3) + " GeV"
                                    : Numbers.rounded(energy / 1000, 3) + " TeV"));
        });
        boolean jet = runs.stream().allMatch(RunFacts::needsJet);
        runs.forEach(run -> facts.addAll(run.model(jet)));
        if (runs.isEmpty() && !set.annotation(CardNotes.PDF_ID).isEmpty()) {
            facts.add("PDF " + set.annotation(CardNotes.PDF_ID));
        }
        facts.addAll(cuts(runs));
        facts.add(Stream.of(set.annotation(HistogramSet.GENERATOR).split("\n|, ", -1))
                .filter(tool -> !tool.startsWith("PDF "))
                .distinct()
                .collect(Collectors.joining(" + ")));
        return facts.stream().filter(fact -> !fact.isEmpty()).distinct().toList();
    }

    /** Adds this run to others. Slices that adjoin, and differ in nothing else, become one. */
    private void joinInto(List<RunFacts> runs) {
        for (RunFacts other : runs) {
            for (String key : WINDOWS) {
                String both = span(get(key), other.get(key)) + span(other.get(key), get(key));
                RunFacts joined = with(key, both);
                if (!both.isEmpty()
                        && joined.told().equals(other.with(key, both).told())) {
                    runs.remove(other);
                    joined.joinInto(runs);
                    return;
                }
            }
        }
        runs.add(this);
    }

    /** Returns the window of both if the upper one starts where the lower one ends, and else nothing. */
    private static String span(String lower, String upper) {
        Matcher low = WINDOW.matcher(lower);
        Matcher high = WINDOW.matcher(upper);
        return low.matches() && high.matches() && low.group(2).equals(high.group(1))
                ? "[" + low.group(1) + ", " + high.group(2) + "]"
                : "";
    }

    private RunFacts with(String key, String value) {
        Map<String, String> changed = new HashMap<>(card);
        changed.put(key, value);
        return new RunFacts(changed);
    }

    private List<Object> told() {
        return List.of(process(), model(false), cuts());
    }

    /** Returns the cuts that the runs of a sum share, and then those of each as alternatives. */
    private static List<String> cuts(List<RunFacts> runs) {
        List<String> shared = runs.stream()
                .flatMap(run -> run.cuts().stream())
                .filter(cut -> runs.stream().allMatch(run -> run.cuts().contains(cut)))
                .toList();
        List<String> own = runs.stream()
                .map(run -> run.cuts().stream()
                        .filter(cut -> !cut.isEmpty() && !shared.contains(cut))
                        .collect(Collectors.joining(" and ")))
                .distinct()
                .toList();
        List<String> facts = new ArrayList<>(shared);
        for (int i = 0; own.size() > 1 && i < own.size(); i++) {
            facts.add((i == 0 ? "either " : "or ") + (own.get(i).isEmpty() ? "no further cut" : own.get(i)));
        }
        return facts;
    }

    private String process() {
        List<String> families = entries("lepton");
        String one = families.size() == 1 ? particle(families.get(0)) : "\\ell";
        String pair = one.equals("\\nu") ? "\\nu\\bar{\\nu}" : one + "^+" + one + "^-";
        String which = families.size() > 1
                ? families.stream().map(RunFacts::particle).collect(Collectors.joining(",", " ($", "$)"))
                : "";
        return switch (get("process")) {
            case "z" -> (one.equals("\\nu") ? "$Z\\to " : "$Z/\\gamma^*\\to ") + pair + "$" + which;
            case "w" -> "$W^\\pm\\to " + one + "^\\pm\\nu$" + which;
            case "w+" -> "$W^+\\to " + one + "^+\\nu$" + which;
            case "w-" -> "$W^-\\to " + one + "^-\\bar{\\nu}$" + which;
            case "h" -> "$H$ from gluon fusion";
            case "zh" -> "$ZH,Z\\to " + pair + "$" + which;
            case "wh", "w+h", "w-h" ->
                "$W" + get("process").replaceAll("[wh]", "").replaceAll("[-+]", "^$0") + "H,W\\to " + one + " \\nu$"
                        + which;
            case "dis-nc" -> "neutral-current DIS";
            case "dis-cc" -> "charged-current DIS";
            default -> get("process");
        };
    }

    private List<String> model(boolean jet) {
        return List.of(
                get("order").toUpperCase(Locale.ROOT)
                        + (get("order").equals("nlo") && jet ? " (leading order in the jet)" : ""),
                get("higgs.mass").isEmpty() ? "" : "$m_H$ = " + get("higgs.mass") + " GeV",
                get("ladder.model").equals("paper") ? "paper model" : "",
                get("emissions").equals("hardest") ? "hardest emission" : "",
                get("qed").equals("true") ? "QED radiation" : "",
                get("polarisation").matches("0?") ? "" : "polarisation " + get("polarisation"),
                entries("pdf").stream().map(RunFacts::pdf).collect(Collectors.joining(" and ", "PDF ", "")));
    }

    /** A boson alone has no pT, and its leptons have at most half its mass. */
    private boolean needsJet() {
        Matcher mass = WINDOW.matcher(get("mass"));
        String number = "\\d+(\\.\\d+)?(e-?\\d+)?";
        boolean beyond = mass.matches()
                && mass.group(2).matches(number)
                && get("cuts.lepton-pt").matches(number)
                && !get("lepton").equals("nu")
                && 2 * Double.parseDouble(get("cuts.lepton-pt")) >= Double.parseDouble(mass.group(2));
        return get("process").matches("[zh]|w[-+]?")
                && (beyond || get("cuts.boson-pt").matches("\\[(?!0,).*"));
    }

    private List<String> cuts() {
        String level =
                get("qed").equals("true") && !get("cuts.leptons").isEmpty() ? " (" + get("cuts.leptons") + ")" : "";
        return List.of(
                window("mass", get("process").startsWith("w") ? "$m_{\\ell\\nu}$" : "$m_{\\ell\\ell}$", " GeV", ".inf"),
                window("q2", "$Q^2$", " GeV$^2$", ".inf"),
                window("x", "$x$", "", "1"),
                window("y", "$y$", "", "1"),
                window("cuts.boson-pt", "boson $p_T$", " GeV", ".inf"),
                get("cuts.lepton-pt").matches("0?") ? "" : "$p_T^\\ell$ > " + get("cuts.lepton-pt") + " GeV" + level,
                get("cuts.lepton-abs-eta").matches("(\\.inf)?")
                        ? ""
                        : "$|\\eta^\\ell|$ < " + get("cuts.lepton-abs-eta") + level);
    }

    private String window(String key, String symbol, String unit, String open) {
        Matcher ends = WINDOW.matcher(get(key));
        if (!ends.matches()) {
            return "";
        }
        boolean fromZero = ends.group(1).equals("0");
        if (ends.group(2).equals(open)) {
            return fromZero ? "" : symbol + " > " + ends.group(1) + unit;
        }
        return (fromZero ? "" : ends.group(1) + " < ") + symbol + " < " + ends.group(2) + unit;
    }

    /** A set that was named by its folder is shown without the folders above it. */
    private static String pdf(String name) {
        return name.equals("builtin")
                ? "MSTW 2008 NLO (built in)"
                : name.replaceAll("/+$", "").replaceFirst("^.*/(?!\\d+$)", "").replace("$", "\\$");
    }

    private static String particle(String name) {
        Matcher neutrino = Pattern.compile("nu(e|mu|tau)(bar)?").matcher(name);
        if (neutrino.matches()) {
            return (neutrino.group(2) == null ? "\\nu" : "\\bar{\\nu}") + "_{" + particle(neutrino.group(1)) + "}";
        }
        String stem = name.replaceFirst("[-+]$", "");
        String symbol = PARTICLES.getOrDefault(stem, stem.length() == 1 ? stem : "\\mathrm{" + stem + "}");
        return stem.equals(name) ? symbol : symbol + "^" + name.substring(stem.length());
    }

    private List<String> entries(String key) {
        return List.of(get(key).replaceAll("^\\[|]$|['\"]", "").split(", ", -1));
    }

    private String get(String key) {
        return card.getOrDefault(key, "");
    }
}
