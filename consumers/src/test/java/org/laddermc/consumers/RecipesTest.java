package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Needs;

/** The recipes that need a PDF set or Pythia, which the manual marks as {@code bash}. */
class RecipesTest {
    @Test
    void theyRunAsTheyStand(@TempDir Path folder) throws Exception {
        Installed.in(folder)
                .inside("hep")
                .with("SETS", Needs.data("pdf"))
                .output("export LHAPDF_DATA_PATH=\"$SETS\"\n" + Installed.script("docs/recipes.md", "bash"));
        assertThat(folder.resolve("afb.csv")).content().contains("pdf_low").containsPattern("afb_mass,90.0,92.0,-?\\d");
        assertThat(folder.resolve("hadrons.yoda")).content().contains("/MC_HIGGS/pt");
    }
}
