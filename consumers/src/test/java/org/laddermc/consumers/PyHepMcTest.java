package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** pyhepmc reads our HepMC files, and we read what it writes. */
class PyHepMcTest {
    @TempDir
    Path folder;

    @Test
    void findsEachWeightsCrossSectionAndACardThatMakesTheSameRun() throws Exception {
        Files.writeString(folder.resolve("check.py"), """
                import json
                import pyhepmc
                with pyhepmc.open("z.hepmc") as file:
                    events = list(file)
                summary = json.load(open("z.json"))
                stated = events[-1].cross_section
                expected = {"Default": summary["cross_section_pb"], **summary["variations_pb"]}
                print(len(events), sum(abs(stated.xsec(name) / pb - 1) < 1e-12 for name, pb in expected.items()))
                card = events[0].run_info.attributes["laddermc_card"]
                open("again.yaml", "w").write(card if isinstance(card, str) else card.astype(str))
                for format in "hepmc3", "hepmc2":
                    with pyhepmc.open("six." + format, "w", precision=6, format=format) as file:
                        for event in events:
                            file.write(event)
                """);
        Shell shell = Installed.in(folder).inside("pyhepmc");
        shell.output("""
                ./laddermc generate samples/z-13tev.yaml --events 1200 --set variations.scales=true \\
                    --out z.hepmc --summary z.json
                """);
        assertThat(shell.output("python check.py")).endsWith("1200 7\n");
        shell.output("./laddermc generate again.yaml --out again.hepmc && cmp z.hepmc again.hepmc");
        for (String file : List.of("six.hepmc3", "six.hepmc2")) {
            assertThat(shell.output("./laddermc inspect " + file))
                    .contains("events       1200,")
                    .endsWith(" sound\n");
        }
    }
}
