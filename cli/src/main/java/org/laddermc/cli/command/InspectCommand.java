package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.files.EventInspection;
import org.laddermc.cli.files.Findings;
import org.laddermc.cli.files.HepRepInspection;
import org.laddermc.cli.files.HistogramInspection;
import org.laddermc.cli.files.RootInspection;
import org.laddermc.event.EventInputFormat;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.io.Json;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.PdfSet;
import org.laddermc.run.outputs.Destinations;
import org.laddermc.run.outputs.EventFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc inspect}. */
@Command(name = "inspect", description = "Tells what a file holds, and whether it is sound.")
final class InspectCommand implements Callable<Integer> {
    private static final Pattern PDF_FILE = Pattern.compile("(?i).*(\\.info|_\\d{4}\\.dat)");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Events, histograms, a PDF set's folder or one of its files, or -.")
    private Path file;

    @Option(names = "--summary", paramLabel = "FILE.json", description = "Also writes the findings as JSON.")
    private @Nullable Path summary;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "The share of the energy by which momenta may be off (default: 1e-6, but 1e-4 for"
                    + " other programs' whole collisions).")
    private @Nullable Double tolerance;

    @Override
    public Integer call() {
        if (tolerance != null && !(tolerance > 0 && tolerance < 1)) {
            throw new InputException("--tolerance: expected a number between 0 and 1, but found " + tolerance);
        }
        if (summary != null) {
            Destinations.check(List.of(summary), List.of(file));
        }
        Findings findings = inspect();
        boolean outputTaken = summary != null && FileNames.isStandardStream(summary);
        (outputTaken ? spec.commandLine().getErr() : spec.commandLine().getOut())
                .append(findings.text())
                .flush();
        if (summary != null) {
            Json.write(summary, findings.summary());
        }
        InputException damage = findings.damage();
        if (damage != null) {
            throw damage;
        }
        return findings.sound() ? 0 : 1;
    }

    private Findings inspect() {
        if (Files.isDirectory(file)) {
            return pdfSet(true);
        }
        if (HepRepInspection.isArchive(file)) {
            return HepRepInspection.ofArchive(file);
        }
        try (InputFile input = InputFile.open(file)) {
            String head = input.head();
            if (RootInspection.recognises(head)) {
                return RootInspection.of(file);
            }
            Optional<EventInputFormat> format = EventFiles.recognise(head);
            if (format.isPresent()) {
                OptionalDouble share = tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance);
                return EventInspection.of(EventFiles.open(input), format.get().name(), share);
            }
            if (HistogramFormats.recognises(head)) {
                return HistogramInspection.of(HistogramFormats.read(input));
            }
            if (HepRepInspection.recognises(head)) {
                return HepRepInspection.of(input);
            }
            if (PDF_FILE.matcher(FileNames.uncompressed(file)).matches()) {
                return pdfSet(FileNames.ending(file).equals(".info"));
            }
            throw new InputException(input.name()
                    + (head.isBlank()
                            ? ": is empty"
                            : ": is not a Les Houches, HepMC, ROOT, HepRep, YODA, AIDA or LHAPDF file"));
        }
    }

    private Findings pdfSet(boolean everyMember) {
        Pdf pdf = Pdf.load(file.toAbsolutePath().normalize().toString());
        PdfSet set = pdf.set();
        Findings findings = new Findings("LHAPDF");
        StringWriter description = new StringWriter();
        PdfInfoCommand.describe(pdf, new PrintWriter(description));
        findings.lines(description.toString());
        pdf.warnings().forEach(findings::warn);
        findings.put("set", set.name());
        findings.put("members", set.size());
        findings.put("installed_members", set.installedMembers());
        if (everyMember) {
            checkMembers(set, findings);
        }
        return findings;
    }

    private static void checkMembers(PdfSet set, Findings findings) {
        if (set.installedMembers() < set.size()) {
            findings.warn("only " + set.installedMembers() + " of the " + set.size() + " members are installed");
        }
        try {
            IntStream.range(0, set.size()).filter(set::isInstalled).forEach(set::member);
        } catch (InputException damage) {
            findings.stop(damage);
        }
    }
}
