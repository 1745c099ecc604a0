package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** Pythia with the driver and command files of {@code samples/pythia}. */
class PythiaTest {
    @TempDir
    Path folder;

    @Test
    void hadronisesWholeLadders() throws Exception {
        Shell shell = Installed.in(folder).inside("hep");
        assertThat(shell.output("""
                make -s -f samples/pythia/Makefile HEPMC3="$CONDA_PREFIX"
                ./laddermc generate samples/z-13tev.yaml --events 100 --out - |
                    ./hadronise samples/pythia/drell-yan.cmnd - - | grep -c '^E '
                """)).isEqualTo("100\n");
    }
}
