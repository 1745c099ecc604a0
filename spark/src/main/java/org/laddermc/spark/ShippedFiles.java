package org.laddermc.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.InputException;
import org.laddermc.pdf.PdfLibrary;
import org.laddermc.run.outputs.OutputPlan;

/**
 * A card and its analyses, with the names under which the tasks find their files. PDF sets and users' analyses travel
 * in one archive, which Spark unpacks in each executor's working folder.
 */
record ShippedFiles(Card card, List<String> analyses) {
    private static final String ARCHIVE = "laddermc-job.zip";
    private static final String PDFS = "pdf";

    /** Where an executor finds the PDF sets. */
    static final String PDF_FOLDER = ARCHIVE + "/" + PDFS;

    /** Sends the files that a run needs to the executors. */
    static ShippedFiles send(Card card, OutputPlan plan, JavaSparkContext spark, Scratch scratch) throws IOException {
        Map<String, Path> files = new LinkedHashMap<>();
        Card sent = card.with(Settings.PDF.key(), addPdfs(card.get(Settings.PDF), files));
        List<String> others = addPdfs(card.get(Settings.VARY_PDFS), files);
        List<String> analyses =
                plan.analyses().stream().map(word -> addAnalysis(word, files)).toList();
        if (!files.isEmpty()) {
            Path archive = scratch.file(Path.of(ARCHIVE));
            zip(files, archive);
            spark.sc().addArchive(archive.toUri().toString());
        }
        return new ShippedFiles(others.isEmpty() ? sent : sent.with(Settings.VARY_PDFS.key(), others), analyses);
    }

    private static List<String> addPdfs(List<String> specs, Map<String, Path> files) throws IOException {
        List<String> names = new ArrayList<>();
        for (String spec : specs) {
            names.add(addPdf(spec, files));
        }
        return names;
    }

    private static String addPdf(String spec, Map<String, Path> files) throws IOException {
        PdfLibrary.Selection found = PdfLibrary.standard().find(spec);
        if (found.set().folder().isEmpty()) {
            return spec;
        }
        String name = found.set().name();
        try (Stream<Path> inside = Files.list(found.set().folder().get().toRealPath())) {
            for (Path file : inside.filter(Files::isRegularFile).toList()) {
                Path other = files.put(PDFS + "/" + name + "/" + file.getFileName(), file);
                if (other != null && !other.equals(file)) {
                    throw new InputException("two different PDF sets have the name " + name);
                }
            }
        }
        return found.member().isPresent() ? name + "/" + found.member().getAsInt() : name;
    }

    private static String addAnalysis(String word, Map<String, Path> files) {
        Path file = Path.of(word);
        if (!word.contains(".") || !Files.isRegularFile(file)) {
            return word;
        }
        String name = "analyses/" + files.size() + "/" + file.getFileName();
        files.put(name, file);
        return ARCHIVE + "/" + name;
    }

    private static void zip(Map<String, Path> files, Path archive) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }
}
