package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Needs;
import org.laddermc.testing.Shell;

/** Rivet's plots make a PDF band of our weights. */
class RivetPdfBandTest {
    @TempDir
    Path folder;

    @Test
    void theBandIsThatOfOurSummary() throws Exception {
        Shell shell = Installed.in(folder).inside("hep").with("SETS", Needs.data("pdf"));
        String[] found = shell.output("""
                export LHAPDF_DATA_PATH=$SETS:$CONDA_PREFIX/share/LHAPDF
                ./laddermc generate samples/z-13tev.yaml --events 400 --set pdf=CT10nlo --set variations.names=rivet \\
                    --set variations.pdf-members=true --out z.hepmc --summary z.json >&2
                rivet --quiet --analysis MC_XS --histo-file z.yoda z.hepmc >&2
                rivet-mkhtml --dry-run -o plots -m MC_XS/pmXS 'z.yoda:BandComponentPDF=MUR1_MUF1_PDF110.*' >&2
                python - <<'END'
                import json, runpy
                edges = runpy.run_path("plots/MC_XS/pmXS__data.py")["band_edges"]
                summary = json.load(open("z.json"))
                ours = summary["uncertainties"][0]
                print(summary["cross_section_pb"], ours["minus_pb"], ours["plus_pb"])
                print(*sorted(edge[-1] for edge in edges.values()))
                END
                """).strip().split("\\s+");
        double[] pb = Stream.of(found).mapToDouble(Double::parseDouble).toArray();
        // Rivet scales the set's 90% to one standard deviation, and adds the statistical error.
        double statistical = pb[0] / Math.sqrt(400);
        assertThat(pb[0] - pb[3]).isCloseTo(Math.hypot(pb[1] / 1.64485, statistical), withinPercentage(0.1));
        assertThat(pb[4] - pb[0]).isCloseTo(Math.hypot(pb[2] / 1.64485, statistical), withinPercentage(0.1));
    }
}
