package org.laddermc.pdf;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows where LHAPDF keeps its sets, and what a set's folder looks like. */
final class SetFolders {
    private static final String INFO = ".info";
    private static final String DATA = "share/LHAPDF";
    private static final List<String> PREFIXES = List.of("/usr/local", "/usr", "/opt/homebrew", "/opt/local");
    private static final String CVMFS = "/cvmfs/sft.cern.ch/lcg/external/lhapdfsets/current";

    private SetFolders() {}

    /** Returns the folders that the environment names, then those of LHAPDF's usual installations. */
    static List<Path> searchPath(Map<String, String> environment) {
        List<Path> folders = new ArrayList<>(paths(environment, "LHAPDF_DATA_PATH"));
        folders.addAll(paths(environment, "LHAPATH"));
        // As in LHAPDF, a final double colon keeps the installation's own sets out.
        if (!environment.getOrDefault("LHAPDF_DATA_PATH", "").endsWith("::")) {
            paths(environment, "CONDA_PREFIX").forEach(prefix -> folders.add(prefix.resolve(DATA)));
            for (Path programs : paths(environment, "PATH")) {
                if (Files.exists(programs.resolve("lhapdf-config"))) {
                    folders.add(programs.resolveSibling(DATA));
                }
            }
            paths(environment, "HOME").forEach(home -> folders.add(home.resolve(".local/" + DATA)));
            PREFIXES.forEach(prefix -> folders.add(Path.of(prefix, DATA)));
            folders.add(Path.of(CVMFS));
        }
        return folders.stream().distinct().toList();
    }

    /** Returns the set in a folder: the one of the folder's name or, if the folder was renamed, its only one. */
    static Optional<SetFiles> setIn(Path folder) {
        String own = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (Files.isRegularFile(folder.resolve(own + INFO))) {
            return Optional.of(new SetFiles.InFolder(folder, own));
        }
        List<String> infos = names(folder).stream()
                .filter(name -> name.endsWith(INFO) && !name.startsWith("."))
                .toList();
        return infos.size() == 1 ? Optional.of(ofInfo(folder.resolve(infos.get(0)))) : Optional.empty();
    }

    /** Returns the set that an {@code .info} file describes. */
    static SetFiles ofInfo(Path info) {
        String name = String.valueOf(info.getFileName());
        return new SetFiles.InFolder(info.resolveSibling(""), name.substring(0, name.length() - INFO.length()));
    }

    /** Returns the sets that LHAPDF would find under a folder, and the folder itself if it is such a set. */
    static List<SetFiles> setsUnder(Path folder) {
        return Stream.concat(Stream.of(folder), names(folder).stream().map(folder::resolve))
                .map(path -> path.resolve(path.toAbsolutePath().normalize().getFileName() + INFO))
                .filter(Files::isRegularFile)
                .map(SetFolders::ofInfo)
                .collect(Collectors.toList());
    }

    /** Returns the sorted names in a folder; one that cannot be read has none. */
    static List<String> names(Path folder) {
        String[] names = folder.toAbsolutePath().toFile().list();
        return names == null ? List.of() : Arrays.stream(names).sorted().toList();
    }

    private static List<Path> paths(Map<String, String> environment, String variable) {
        return Arrays.stream(environment.getOrDefault(variable, "").split(File.pathSeparator))
                .filter(entry -> !entry.isBlank())
                .map(Path::of)
                .toList();
    }
}
