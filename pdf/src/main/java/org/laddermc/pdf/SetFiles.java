package org.laddermc.pdf;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.io.LineReader;
import org.laddermc.pdf.internal.grid.MemberFile;

/** Where the files of a set are: in a folder, or among the program's resources. */
sealed interface SetFiles {
    /** Returns the stem of the files' names. */
    String name();

    Optional<Path> folder();

    LineReader openInfo();

    boolean hasMember(int member);

    LineReader openMember(int member);

    /** A set on disk. Its members may be compressed. */
    record InFolder(Path path, String name) implements SetFiles {
        private static final List<String> ENDINGS = List.of("", ".gz", ".zst");

        @Override
        public Optional<Path> folder() {
            return Optional.of(path);
        }

        @Override
        public LineReader openInfo() {
            return LineReader.open(path.resolve(name + ".info"));
        }

        @Override
        public boolean hasMember(int member) {
            return Files.exists(file(member));
        }

        @Override
        public LineReader openMember(int member) {
            return LineReader.open(file(member));
        }

        private Path file(int member) {
            String plain = MemberFile.name(name, member);
            for (String ending : ENDINGS) {
                if (Files.exists(path.resolve(plain + ending))) {
                    return path.resolve(plain + ending);
                }
            }
            return path.resolve(plain);
        }
    }

    /** The set that comes with the program. */
    record BuiltIn() implements SetFiles {
        @Override
        public String name() {
            return PdfSet.BUILT_IN;
        }

        @Override
        public Optional<Path> folder() {
            return Optional.empty();
        }

        @Override
        public LineReader openInfo() {
            return open(name() + ".info");
        }

        @Override
        public boolean hasMember(int member) {
            return member == 0;
        }

        @Override
        public LineReader openMember(int member) {
            return open(MemberFile.name(name(), member) + ".gz");
        }

        private LineReader open(String file) {
            InputStream stream = PdfSet.class.getResourceAsStream(name() + "/" + file);
            if (stream == null) {
                throw new InputException("this build lacks " + file + " of the built-in PDF set; build it again");
            }
            return new LineReader(InputFile.of(stream, file), file);
        }
    }
}
