package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.Limits;
import org.laddermc.event.weights.UniqueNames;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.io.Failures;
import org.laddermc.io.LineReader;
import org.laddermc.io.Numbers;

/** Reads the lines outside events, and holds every event to the weights of the first, with the nominal one in front. */
final class RunReader {
    private final LineReader lines;
    private final List<RunInfo.Tool> tools = new ArrayList<>();
    private final Map<String, String> attributes = new HashMap<>();
    private String declared = "";
    private List<String> declaredNames = List.of();
    private @Nullable List<String> fixed;
    private @Nullable LesHouchesRun init;
    private @Nullable Beams initBeams;
    private int pdfId;
    private int nominal;
    private int weightCount;
    private long characters;
    private boolean inListing;
    private boolean inHeader;
    private boolean guessed;

    RunReader(LineReader lines) {
        this.lines = lines;
    }

    /** Forgets the run of any earlier listing, but for its weights. */
    void startListing() {
        inListing = true;
        inHeader = true;
        tools.clear();
        attributes.clear();
        init = null;
        characters = 0;
    }

    void endListing() {
        inListing = false;
    }

    void line() {
        if (!inListing || !lines.hasToken() || lines.peek() == '#') {
            return;
        }
        if (lines.skipWord("W")) {
            declared = text().strip();
            declaredNames = split(declared, "\\s+");
        } else if (lines.skipWord("T")) {
            String[] parts = Arrays.copyOf((text() + "\n\n").split("\n", 3), 3);
            if (inHeader && tools.size() < Limits.PROCESSES) {
                tools.add(new RunInfo.Tool(parts[0], parts[1], parts[2].strip()));
            }
        } else if (lines.skipWord("A")) {
            attribute(lines.nextToken());
        } else if (lines.terminated()) {
            throw lines.error("expected an event but found " + Failures.quote(lines.line()));
        }
    }

    /** Returns where the file has the weight that we have at this position. */
    int position(int index) {
        return index == 0 ? nominal : index <= nominal ? index - 1 : index;
    }

    /** Returns whether the first weight is taken for the nominal one although its name says otherwise. */
    boolean guessedNominal() {
        return guessed;
    }

    /** Returns the event's weights, the nominal one first. An event without any has the weight 1. */
    double[] weights(Draft draft) {
        double[] weights = draft.weights.length == 0 ? new double[] {1} : draft.weights;
        if (draft.weightNames == null && declaredNames.size() > weights.length) {
            declaredNames = split(declared, "\\s*\n\\s*"); // The names hold spaces.
        }
        List<String> names = draft.weightNames == null ? declaredNames : draft.weightNames;
        if (fixed == null) {
            if (names.size() > weights.length) {
                throw draft.error("the event has " + draft.weights.length + " weights for " + names.size() + " names");
            }
            fix(names, weights.length);
            pdfId = draft.pdfId;
        } else if (!names.isEmpty() && !names.equals(fixed)) {
            throw draft.error("the weights' names differ from the first event's; give such files separately");
        } else if (weights.length != weightCount) {
            throw draft.error("the event has " + draft.weights.length + " weights but the first has " + weightCount);
        }
        double first = weights[nominal];
        if (!Double.isFinite(first)) {
            throw draft.error("the nominal weight is " + Numbers.rounded(first, 1));
        }
        System.arraycopy(weights, 0, weights, 1, nominal);
        weights[0] = first;
        return weights;
    }

    /** Returns the run of the listing that has just given its first event, or that has none. */
    RunInfo run(@Nullable Event first, @Nullable CrossSection crossSection) {
        inHeader = false;
        List<String> names = weightNames(fixed == null ? fix(declaredNames, Math.max(declaredNames.size(), 1)) : fixed);
        String card = whole(Attributes.CARD);
        if (init == null) {
            return new RunInfo(
                    first == null ? null : beams(first), crossSection, names, pdfId, List.copyOf(tools), card);
        }
        LesHouchesRun run =
                init.with(whole(Attributes.LHE_HEADER), attributes.containsKey(Attributes.NEEDS_SHOWER), weightTexts());
        return new RunInfo(initBeams, crossSection, names, run.lhapdfId(), List.copyOf(tools), card, run);
    }

    private List<String> fix(List<String> names, int count) {
        fixed = names;
        weightCount = count;
        // In a file of our own, the nominal weight is first whatever the others are called.
        int found = init == null && names.size() > 1 ? WeightNames.nominal(names) : 0;
        guessed = found < 0;
        nominal = Math.max(found, 0);
        return names;
    }

    private List<String> split(String text, String separator) {
        String[] words = text.split(separator, Limits.WEIGHTS + 2);
        if (words.length > Limits.WEIGHTS + 1) {
            throw lines.error(Limits.exceeded("weights", Limits.WEIGHTS));
        }
        return text.isEmpty() ? List.of() : List.of(words);
    }

    private List<String> weightNames(List<String> words) {
        String spelt = whole(Attributes.WEIGHT_NAMES);
        List<String> exact = spelt.isEmpty() ? words : List.of(spelt.split("\n", words.size() + 1));
        List<String> names = new ArrayList<>(exact.size() == words.size() ? exact : words);
        while (names.size() < weightCount) {
            names.add(names.isEmpty() ? RunInfo.NOMINAL : String.valueOf(names.size()));
        }
        String first = names.remove(nominal);
        names.add(0, first.isEmpty() ? RunInfo.NOMINAL : first);
        return UniqueNames.of(names);
    }

    /** Names and texts take turns, a line each. */
    private Map<String, String> weightTexts() {
        List<String> entries = whole(Attributes.WEIGHT_TEXTS).lines().toList();
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 1; i < entries.size(); i += 2) {
            texts.put(entries.get(i - 1), entries.get(i));
        }
        return texts;
    }

    /** Returns an attribute's text, with the pieces that continue it. */
    private String whole(String name) {
        StringBuilder text = new StringBuilder();
        for (int piece = 1; attributes.containsKey(Attributes.piece(name, piece)); piece++) {
            text.append(attributes.get(Attributes.piece(name, piece)));
        }
        return text.toString();
    }

    private void attribute(String name) {
        if (inHeader && name.equals(Attributes.LHE_INIT)) {
            lesHouchesInit();
        } else if (inHeader && attributes.size() < Limits.PROCESSES) {
            attributes.put(name, text());
        }
    }

    private void lesHouchesInit() {
        initBeams = new Beams(lines.nextInt(), lines.nextInt(), lines.nextFinite(), lines.nextFinite());
        List<Integer> codes =
                IntStream.range(0, 4).mapToObj(i -> lines.nextInt()).toList();
        int strategy = lines.nextInt();
        List<LesHouchesRun.Subprocess> processes = IntStream.range(0, Math.min(lines.nextInt(), Limits.PROCESSES))
                .mapToObj(i -> new LesHouchesRun.Subprocess(
                        new CrossSection(lines.nextFinite(), lines.nextFinite()), lines.nextFinite(), lines.nextInt()))
                .toList();
        init = new LesHouchesRun(codes, strategy, processes, "", false, Map.of());
    }

    /** Takes the rest of the line, whose spaces count but for the first. */
    private String text() {
        String text = lines.nextUntil('\n');
        characters += inHeader ? lines.line().length() : 0;
        if (characters > 2L * Limits.HEADER) {
            throw lines.error(Limits.exceeded("characters before the first event", 2 * Limits.HEADER));
        }
        return Attributes.unescape(text.isEmpty() ? text : text.substring(1));
    }

    private static @Nullable Beams beams(Event event) {
        List<Particle> beams = BeamPair.among(event.particles());
        return beams.isEmpty()
                ? null
                : new Beams(
                        beams.get(0).id(),
                        beams.get(1).id(),
                        beams.get(0).momentum().e(),
                        beams.get(1).momentum().e());
    }
}
