package org.laddermc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A ROOT file as jsroot, the ROOT team's JavaScript reader, sees it. Objects have paths such as {@code MC_Z/pt} and
 * members have ROOT's names, such as {@code fXaxis.fXbins}; {@code _typename} is the class. The StreamerInfo of a class
 * has the path {@code #TH1D}.
 */
public final class Jsroot {
    private static final String BRANCH = "branch ";

    private final Map<String, Map<String, String>> objects = new LinkedHashMap<>();

    private Jsroot(List<String> lines) {
        for (String line : lines) {
            String[] cells = line.split("\t", -1);
            objects.computeIfAbsent(URLDecoder.decode(cells[0], UTF_8), path -> new LinkedHashMap<>())
                    .put(URLDecoder.decode(cells[1], UTF_8), URLDecoder.decode(cells[2], UTF_8));
        }
    }

    /** Reads a whole file, and fails if jsroot has any complaint. It needs node, and jsroot under JSROOT_HOME. */
    public static Jsroot read(Path file) {
        Path modules = Path.of(System.getenv().getOrDefault("JSROOT_HOME", ""), "node_modules", "jsroot", "modules");
        Needs.require(Files.isDirectory(modules), "jsroot, in the node_modules of the folder JSROOT_HOME");
        try (InputStream script = Objects.requireNonNull(Jsroot.class.getResourceAsStream("read-root.mjs"))) {
            Path listing = Files.createTempFile("jsroot", ".txt");
            try {
                node(new String(script.readAllBytes(), UTF_8), modules.toAbsolutePath(), file, listing);
                return new Jsroot(Files.readAllLines(listing));
            } finally {
                Files.delete(listing);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the paths of the stored objects. */
    public List<String> paths() {
        return objects.keySet().stream().filter(path -> !path.startsWith("#")).toList();
    }

    /** Returns the names of the classes that the file describes. */
    public List<String> classes() {
        return after("#", objects);
    }

    /** Returns all of an object's members. */
    public Map<String, String> members(String path) {
        return Objects.requireNonNull(objects.get(path), () -> "no " + path + " among " + objects.keySet());
    }

    /** Returns a member as text. */
    public String text(String path, String member) {
        return Objects.requireNonNull(members(path).get(member), () -> path + " has no " + member);
    }

    /** Returns a member that is a number. */
    public double number(String path, String member) {
        return Double.parseDouble(text(path, member));
    }

    /** Returns a member that is an array; a histogram's contents are {@code fArray}. */
    public double[] numbers(String path, String member) {
        return parse(text(path, member));
    }

    /** Returns the names of a tree's branches. */
    public List<String> branches(String tree) {
        return after(BRANCH, members(tree));
    }

    /** Returns a branch's numbers, one array for each entry. */
    public double[][] branch(String tree, String name) {
        String[] entries = text(tree, BRANCH + name).split(";", -1);
        return Arrays.stream(entries, 0, entries.length - 1).map(Jsroot::parse).toArray(double[][]::new);
    }

    private static List<String> after(String prefix, Map<String, ?> named) {
        return named.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    private static double[] parse(String numbers) {
        return Arrays.stream(numbers.split(" "))
                .filter(number -> !number.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void node(String script, Path modules, Path file, Path listing) throws IOException {
        Process node = new ProcessBuilder(
                        "node",
                        "--input-type=module",
                        "-e",
                        script,
                        modules.toString(),
                        file.toString(),
                        listing.toString())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(node.getInputStream().readAllBytes(), UTF_8);
        if (node.onExit().join().exitValue() != 0 || !complaints.isBlank()) {
            throw new AssertionError("jsroot on " + file + ": " + complaints);
        }
    }
}
