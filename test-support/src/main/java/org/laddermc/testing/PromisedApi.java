package org.laddermc.testing;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Holds a module's promised packages to the list in its {@code api.txt}, so that none changes by accident.
 *
 * <p>japicmp needs the last release's jars, which a checkout does not have. It also counts members that name an
 * unpromised type: between 0.1.0 and 0.2.0, its version 0.23 calls six such changes in {@code event} breaks.
 */
public final class PromisedApi {
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    /** The packages below a module's own serve only LadderMC, but for the analyses' projections. */
    private static final Pattern UNPROMISED = Pattern.compile("org\\.laddermc\\.[a-z]+\\.(?!projection\\.)[a-z]+\\.");

    private PromisedApi() {}

    /** Fails unless the packages offer just what the list says. Members that name an internal type do not count. */
    public static void check(String... packages) throws IOException, ClassNotFoundException {
        List<String> offered = new ArrayList<>();
        for (String name : packages) {
            offered.addAll(offered(name));
        }
        offered.sort(null);
        Files.write(Path.of("target", "api.txt"), offered);
        List<String> promised = Files.readAllLines(Path.of("api.txt"));
        List<String> lost = without(promised, offered);
        if (!lost.isEmpty()) {
            throw new AssertionError("users' programs would break without " + lost);
        }
        List<String> added = without(offered, promised);
        if (!added.isEmpty()) {
            throw new AssertionError("hide these, or promise them by copying target/api.txt over api.txt: " + added);
        }
    }

    private static List<String> offered(String packageName) throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("target", "classes", packageName.replace('.', '/')))) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(".class")) {
                    lines.addAll(offered(Class.forName(packageName + "." + name.replace(".class", ""))));
                }
            }
        }
        return lines;
    }

    private static List<String> offered(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers())) {
                return List.of();
            }
        }
        List<String> lines = new ArrayList<>(List.of(type.getName()));
        Stream.of(type.getDeclaredFields())
                .filter(PromisedApi::counts)
                .forEach(field -> lines.add(type.getName() + ": " + plain(field.toGenericString(), type)));
        Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(code -> counts(code)
                        && !UNPROMISED.matcher(code.toGenericString()).find())
                .forEach(code -> lines.add(type.getName() + ": " + plain(code.toGenericString(), type)));
        return lines;
    }

    private static boolean counts(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic() && !IMPLIED.contains(member.getName());
    }

    private static String plain(String signature, Class<?> owner) {
        return signature.replace(" " + owner.getName() + ".", " ").replaceAll("^public |\\b([a-z]+\\.)+(?=[A-Z])", "");
    }

    private static List<String> without(List<String> these, List<String> those) {
        return these.stream().filter(line -> !those.contains(line)).toList();
    }
}
