package org.laddermc.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.laddermc.histo.latex.Latex;
import org.laddermc.io.Failures;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;
import org.laddermc.io.Xml;

/**
 * An HTML page of text, tables and figures. It needs no other file and runs no script, and every text given to it is
 * shown as text. Each figure is also written beside it as SVG and PDF, and a list of contents leads to each.
 */
public final class Page {
    private static final String FIGURES = "<div class=\"figures\">\n";

    private final String title;
    /** Each gives its HTML, and may write files into the folder. */
    private final List<Function<Path, String>> parts = new ArrayList<>();

    /** The HTML of each line of the contents: a heading, and the figures under it. */
    private final List<StringBuilder> contents = new ArrayList<>();

    /** By the stems of their files' names. */
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    private final Set<String> fileNames = new HashSet<>();
    private boolean amongFigures;
    private boolean png;

    /** Starts an empty page. */
    public Page(String title) {
        this.title = title;
    }

    /** Starts a section. */
    public Page heading(String text) {
        String id = "section." + (contents.size() + 1);
        contents.add(new StringBuilder("<b>" + link("#" + id, text) + "</b>"));
        return block("<h2 id=\"" + id + "\">" + Xml.text(text) + "</h2>");
    }

    /** Says whether each figure is also written as PNG. */
    Page png(boolean written) {
        png = written;
        return this;
    }

    /** Adds a paragraph. */
    public Page text(String text) {
        return block("<p>" + Xml.text(text) + "</p>");
    }

    /** Adds a paragraph that stands out. */
    public Page warning(String text) {
        return block("<p class=\"warning\">" + Xml.text(text) + "</p>");
    }

    /** Adds lines of text that stay folded under a summary until the reader opens them. */
    public Page details(String summary, String lines) {
        return block(
                "<details><summary>" + Xml.text(summary) + "</summary><pre>" + Xml.text(lines) + "</pre></details>");
    }

    /** Adds a table whose first row holds the headings. */
    public Page table(List<List<String>> rows) {
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String tag = row == 0 ? "th" : "td";
            html.append("<tr>");
            rows.get(row).forEach(cell -> html.append("<" + tag + ">" + Xml.text(cell) + "</" + tag + ">"));
            html.append("</tr>\n");
        }
        return block(html + "</table></div>");
    }

    /** Adds a figure under a name, from which its files' names are made, with lines of caption. */
    public Page figure(String name, Figure figure, List<String> caption) {
        return figure(name, figure, caption, List.of());
    }

    /** Adds a figure with its numbers, which are written beside it as CSV. */
    Page figure(String name, Figure figure, List<String> caption, List<BinTable> numbers) {
        if (!amongFigures) {
            parts.add(folder -> FIGURES);
            amongFigures = true;
        }
        String stem = fileName(name);
        if (contents.isEmpty()) {
            contents.add(new StringBuilder());
        }
        contents.get(contents.size() - 1).append(' ').append(link("#" + stem, name.replaceFirst("^/([^/]*/)?", "")));
        figures.put(stem, figure);
        parts.add(folder -> {
            byte[] svg = VectorFiles.svg(figure);
            Figure.save(folder.resolve(stem + ".svg"), svg);
            String links = link(stem + ".svg", "SVG") + " " + link(stem + ".pdf", "PDF");
            if (png) {
                figure.write(folder.resolve(stem + ".png"));
                links += " " + link(stem + ".png", "PNG");
            }
            if (!numbers.isEmpty()) {
                NumberFiles.csv(folder.resolve(stem + ".csv"), numbers);
                links += " " + link(stem + ".csv", "CSV");
            }
            StringBuilder html = new StringBuilder("<figure id=\"" + stem + "\"><img width=\"" + figure.size().width
                    + "\" height=\"" + figure.size().height + "\" alt=\""
                    + Xml.attribute(Latex.plain(figure.heading.title()
                            + figure.heading.lines().stream().map(". "::concat).collect(Collectors.joining())))
                    + "\" src=\"data:image/svg+xml;base64,"
                    + Base64.getEncoder().encodeToString(svg) + "\">\n");
            html.append("<figcaption><span class=\"files\">" + links + "</span><b>" + Xml.text(name) + "</b>");
            caption.forEach(line -> html.append("<br>").append(Xml.text(line)));
            return html + "</figcaption></figure>\n";
        });
        return this;
    }

    /** Makes the folder of a page, so that a caller can learn before long work that it cannot be made. */
    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            String cause =
                    Files.exists(folder) ? "is a file, but a page of plots needs a folder" : "cannot make this folder";
            throw new InputException(folder + ": " + cause, e);
        }
    }

    /** Loads the typefaces and the drawing libraries on another thread, for a page that is written later. */
    public static void prepareMeanwhile() {
        Figure sample = new Plot("a $b$").add(Series.line("c", new double[] {0, 1}, new double[] {0, 1}));
        Thread thread = new Thread(() -> {
            VectorFiles.svg(sample);
            VectorFiles.pdf(sample);
        });
        thread.setDaemon(true);
        thread.start();
    }

    /** Writes the figures and then {@code index.html} into a folder, and returns the page's path. */
    public Path write(Path folder) {
        makeFolder(folder);
        Path index = folder.resolve("index.html");
        // The PDF files take as long as all the rest, so they are drawn meanwhile.
        CompletableFuture<List<byte[]>> pdfs = CompletableFuture.supplyAsync(
                () -> figures.values().stream().map(VectorFiles::pdf).toList());
        try (OutputFile output = OutputFile.create(index)) {
            output.write(head());
            parts.forEach(part -> output.write(part.apply(folder)));
            Iterator<byte[]> pdf = pdfs.join().iterator();
            figures.keySet().forEach(stem -> Figure.save(folder.resolve(stem + ".pdf"), pdf.next()));
            output.write((amongFigures ? "</div>\n" : "") + "</body>\n</html>\n");
            output.commit();
        }
        return index;
    }

    /** Refuses to go on if a plot's numbers in this folder would replace a file that was read. */
    void requireSpared(Path folder, Path input) {
        if (!FileNames.ending(input).equals(".csv")
                || !fileNames.contains(FileNames.stem(input).toLowerCase(Locale.ROOT))) {
            return;
        }
        Path written = folder.resolve(FileNames.stem(input) + ".csv");
        try {
            if (Files.exists(written) && Files.isSameFile(written, input)) {
                throw new InputException(input + ": a plot's numbers would replace this input; choose another folder");
            }
        } catch (IOException e) {
            throw new InputException(written + ": " + Failures.reason(e), e);
        }
    }

    private Page block(String html) {
        String closed = (amongFigures ? "</div>\n" : "") + html + "\n";
        amongFigures = false;
        parts.add(folder -> closed);
        return this;
    }

    private static String link(String target, String text) {
        return "<a href=\"" + target + "\">" + Xml.text(text) + "</a>";
    }

    private String head() {
        String links = contents.stream().map(line -> "<li>" + line + "</li>\n").collect(Collectors.joining());
        try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                    + Xml.text(title) + "</title>\n<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n<h1>" + Xml.text(title) + "</h1>\n<nav aria-label=\"Contents\"><ul>\n"
                    + links + "</ul></nav>\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a name that is safe in a path and a link, and unique even where the disk ignores letter case. */
    private String fileName(String name) {
        String safe = name.replaceAll("[^A-Za-z0-9+-]+", "_").replaceAll("^[_-]+|_$", "");
        String stem = safe.isEmpty() ? "plot" : safe.substring(0, Math.min(safe.length(), 120));
        String free = stem;
        for (int copy = 2; !fileNames.add(free.toLowerCase(Locale.ROOT)); copy++) {
            free = stem + "_" + copy;
        }
        return free;
    }
}
