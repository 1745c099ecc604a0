package org.laddermc.analysis;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.laddermc.analysis.card.Definition;
import org.laddermc.histo.conventions.RivetNames;
import org.laddermc.io.InputException;

/** Finds analyses: the built-in ones by name, and the user's in a jar or a source file. */
public final class Analyses {
    private Analyses() {}

    /** Returns a maker for each analysis that is registered as a service on the class path. */
    public static List<Supplier<Analysis>> builtIn() {
        return List.copyOf(ServiceLoader.load(Analysis.class, Analysis.class.getClassLoader()).stream()
                .toList());
    }

    /** Returns the maker of the built-in analysis of this name, in any letter case; Rivet 4's name serves too. */
    public static Supplier<Analysis> named(String name) {
        List<Supplier<Analysis>> all = builtIn();
        for (Supplier<Analysis> maker : all) {
            if (maker.get().name().equalsIgnoreCase(ours(name))) {
                return maker;
            }
        }
        throw new InputException("there is no analysis '" + name + "'; give a .java or .jar file, or one of "
                + all.stream().map(maker -> maker.get().name()).collect(joining(", ")));
    }

    /**
     * Returns the makers of the analyses that the words select. A word is a built-in analysis' name, or the path of a
     * {@code .jar} or {@code .java} file, which selects all the analyses in it. A repeated word counts once.
     */
    public static List<Supplier<Analysis>> select(List<String> words) {
        List<Supplier<Analysis>> makers = new ArrayList<>();
        Set<String> seen = new LinkedHashSet<>();
        for (String word : words) {
            String lower = word.toLowerCase(Locale.ROOT);
            boolean source = lower.endsWith(".java");
            if (source || lower.endsWith(".jar")) {
                if (seen.add(word)) {
                    makers.addAll(source ? UserAnalyses.inSource(path(word)) : UserAnalyses.inJar(path(word)));
                }
            } else if (seen.add(ours(word))) {
                makers.add(named(word));
            }
        }
        return makers;
    }

    /**
     * As {@link #select(List)}, with the analysis {@code CARD} if a card defines histograms. It serves the commands.
     */
    public static List<Supplier<Analysis>> select(List<String> words, List<Definition> histograms) {
        List<Supplier<Analysis>> makers = select(words);
        if (!histograms.isEmpty()) {
            makers.add(() -> new CardAnalysis(histograms));
        }
        return makers;
    }

    private static String ours(String name) {
        return RivetNames.ours(name.toUpperCase(Locale.ROOT));
    }

    private static Path path(String word) {
        try {
            return Path.of(word);
        } catch (InvalidPathException failure) {
            throw new InputException(word + ": " + failure.getReason(), failure);
        }
    }
}
