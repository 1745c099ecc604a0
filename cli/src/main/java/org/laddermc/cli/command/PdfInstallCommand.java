package org.laddermc.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.sets.Archive;
import org.laddermc.cli.sets.SetInstaller;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.PdfLibrary;
import org.laddermc.pdf.PdfSet;
import org.laddermc.run.outputs.Destinations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf install}. */
@Command(
        name = "install",
        description = "Downloads sets from LHAPDF's collection, or takes their archives, and checks and installs them.")
final class PdfInstallCommand implements Callable<Integer> {
    private static final String PUBLISHED = "https://lhapdfsets.web.cern.ch/current/";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", arity = "1..*", description = "A set's name, or its .tar.gz file.")
    private List<String> words = List.of();

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description = "The folder of sets. Default: the first on LHAPDF_DATA_PATH that can be written, "
                    + "or else ~/.local/share/LHAPDF.")
    private @Nullable Path folder;

    @Option(
            names = "--source",
            paramLabel = "URL",
            description = "The address or folder that has NAME.tar.gz. Default: that in LADDERMC_PDF_SOURCE, or else "
                    + PUBLISHED)
    private String source = System.getenv().getOrDefault("LADDERMC_PDF_SOURCE", "");

    @Option(names = "--force", description = "Replace a set that is there already, with all that its folder holds.")
    private boolean force;

    @Override
    public Integer call() {
        Path sets = folder != null ? folder : SetInstaller.usualFolder(System.getenv());
        Destinations.checkFolder(sets);
        SetInstaller installer =
                new SetInstaller(sets, force, spec.commandLine().getErr());
        for (String word : words) {
            SetInstaller.Outcome done = install(word, installer);
            Path place = sets.resolve(done.name());
            spec.commandLine()
                    .getOut()
                    .println(
                            done.members() == 0
                                    ? done.name() + " is in " + place + " already; --force replaces it."
                                    : "Installed " + done.name() + " (" + done.members()
                                            + (done.members() == 1 ? " member" : " members") + ") in " + place);
            checkFound(done.name(), place);
        }
        return 0;
    }

    private SetInstaller.Outcome install(String word, SetInstaller installer) {
        if (word.contains("://")) {
            throw new InputException("give a set's name, and the address of its archive's folder with --source");
        }
        String name = word.replaceFirst("/\\d+$", "");
        if (word.matches("(?i).*\\.(tar|tgz|gz|zip|xz|bz2|zst)") || !SetInstaller.isName(name)) {
            return installer.install(Archive.of(Path.of(word)), "");
        }
        if (name.equalsIgnoreCase(PdfSet.BUILT_IN) || name.matches("\\d+")) {
            throw new InputException(name
                    + (name.matches("\\d+")
                            ? " is an LHAPDF id; give the name of its set"
                            : " comes with the program, and needs no installing"));
        }
        if (installer.keeps(name)) {
            return new SetInstaller.Outcome(name, 0);
        }
        Archive archive = Archive.of(name, source.isBlank() ? PUBLISHED : source, System.getenv());
        spec.commandLine()
                .getErr()
                .println("laddermc: fetching " + archive.name()
                        + (archive.bytes() < 0 ? "" : " (" + Numbers.rounded(archive.bytes() / 1e6, 3) + " MB)"));
        return installer.install(archive, name);
    }

    private void checkFound(String name, Path place) {
        Path found = PdfLibrary.standard().folders().stream()
                .map(sets -> sets.resolve(name))
                .filter(set -> Files.exists(set.resolve(name + ".info")))
                .findFirst()
                .orElse(null);
        Path whole = place.toAbsolutePath().normalize();
        if (found == null) {
            new Warnings(spec)
                    .accept("the name " + name + " finds it only with " + whole.getParent() + " on LHAPDF_DATA_PATH");
        } else if (!found.toAbsolutePath().normalize().equals(whole)) {
            new Warnings(spec).accept("the name " + name + " finds " + found + " first");
        }
    }
}
