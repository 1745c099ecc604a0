package org.laddermc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.run.outputs.EventFiles;
import org.laddermc.testing.Jsroot;
import org.laddermc.testing.Needs;

/** jsroot reads every branch of a run's tree, and must find the numbers of the same run's HepMC file. */
class RootTreeTest {
    /** Two batches, and so two baskets. */
    private static final int EVENTS = 1020;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"process: z\nvariations: {scales: true}", "process: w-\nlepton: mu", "process: dis-cc"})
    void everyBranchEqualsTheHepMcFile(String settings) throws IOException {
        Path card = Files.writeString(folder.resolve("card.yaml"), settings);
        Path root = folder.resolve("a.root");
        Path hepMc = folder.resolve("a.hepmc");
        Cli run = Cli.run("generate", card, "--events", EVENTS, "--out", root, "--out", hepMc);
        assertThat(run.status()).as(run.err()).isZero();

        Jsroot tree = Jsroot.read(root);
        List<String> branches = tree.branches("events");
        List<Map<String, double[]>> expected = new ArrayList<>();
        try (EventSource source = EventFiles.open(hepMc)) {
            List<String> names = source.run().weightNames();
            for (Event event = source.next(); event != null; event = source.next()) {
                expected.add(row(event, branches.subList(1, 1 + names.size())));
            }
            for (int i = 0; i < names.size(); i++) {
                assertThat(tree.text("events", "fBranches.arr." + (1 + i) + ".fTitle"))
                        .isEqualTo(names.get(i));
            }
            assertThat(tree.number("cross_section_pb", "fVal"))
                    .isCloseTo(source.crossSection().value(), within(1e-6));
            assertThat(tree.text("card", "fString")).isEqualTo(source.run().card());
        }
        assertThat(branches).containsExactlyInAnyOrderElementsOf(expected.get(0).keySet());
        for (String branch : branches) {
            compare(branch, tree.branch("events", branch), expected);
        }
        if (settings.contains("process: z")) {
            for (String sample : List.of("boson_pt.C", "boson_pt.py")) {
                assertThat(namesUsedBy(sample))
                        .isNotEmpty()
                        .allMatch(
                                name -> branches.contains(name) || tree.paths().contains(name));
            }
        }
    }

    private static List<String> namesUsedBy(String sample) throws IOException {
        return Pattern.compile("\\b(boson|lepton\\d|particle|cross|sum)_\\w+")
                .matcher(
                        Files.readString(Needs.project().resolve("samples/root").resolve(sample)))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** HepMC has 12 digits; what is worked out from its momenta loses some of them. */
    private static void compare(String branch, double[][] read, List<Map<String, double[]>> expected) {
        double tolerance = branch.matches("(boson|lepton|dis).*") ? 1e-8 : 1e-11;
        assertThat(read).hasNumberOfRows(EVENTS);
        for (int entry = 0; entry < EVENTS; entry++) {
            double[] wanted = expected.get(entry).get(branch);
            boolean same = read[entry].length == wanted.length;
            for (int i = 0; same && i < wanted.length; i++) {
                same = Math.abs(read[entry][i] - wanted[i]) <= tolerance * Math.abs(wanted[i]);
            }
            if (!same) {
                assertThat(read[entry]).as("%s of entry %d", branch, entry).containsExactly(wanted);
            }
        }
    }

    private static Map<String, double[]> row(Event event, List<String> weightBranches) {
        Scattering scattering = event.scattering();
        Scattering.Partons partons = scattering.partons();
        Map<String, double[]> row = new HashMap<>();
        put(row, "event process scale", event.number(), scattering.processId(), scattering.scale());
        put(row, "alpha_qed alpha_s", scattering.alphaQed(), scattering.alphaS());
        put(row, "parton1_id parton2_id parton1_x parton2_x", partons.id1(), partons.id2(), partons.x1(), partons.x2());
        for (int i = 0; i < weightBranches.size(); i++) {
            put(row, weightBranches.get(i), event.weight(i));
        }
        List<Particle> particles = event.particles();
        put(row, "n_particles", particles.size());
        Map<String, ToDoubleFunction<Particle>> arrays = new HashMap<>(Map.of(
                "id", Particle::id,
                "status", Particle::status,
                "px", p -> p.momentum().px(),
                "py", p -> p.momentum().py(),
                "pz", p -> p.momentum().pz(),
                "e", p -> p.momentum().e(),
                "mass", Particle::mass,
                "colour", Particle::colour,
                "anticolour", Particle::antiColour));
        arrays.put("parent1", p -> p.parents().isEmpty() ? -1 : p.parents().get(0));
        arrays.put("parent2", p -> p.parents().size() < 2 ? -1 : p.parents().get(1));
        arrays.forEach((name, value) -> row.put(
                "particle_" + name, particles.stream().mapToDouble(value).toArray()));
        bosonAndLeptons(row, particles);
        return row;
    }

    /** The records have the beams, the incoming pair, and then the boson and its leptons or the scattered lepton. */
    private static void bosonAndLeptons(Map<String, double[]> row, List<Particle> particles) {
        Particle first = particles.get(4);
        if (Pdg.isChargedLepton(particles.get(0).id())) {
            FourVector beam = particles.get(0).momentum();
            FourVector proton = particles.get(1).momentum();
            FourVector q = beam.minus(first.momentum());
            double q2 =
                    2 * beam.dot(first.momentum()) - Math.pow(particles.get(0).mass(), 2);
            put(row, "boson_id boson_pt boson_phi", Pdg.W, q.pt(), q.phi());
            put(row, "dis_q2 dis_x dis_y", q2, q2 / (2 * proton.dot(q)), proton.dot(q) / proton.dot(beam));
            lepton(row, "lepton1", first);
            return;
        }
        FourVector boson = first.momentum();
        put(row, "boson_id boson_pt boson_phi", first.id(), boson.pt(), boson.phi());
        put(row, "boson_y boson_mass", boson.rapidity(), first.mass());
        lepton(row, "lepton1", particles.get(5));
        lepton(row, "lepton2", particles.get(6));
    }

    private static void lepton(Map<String, double[]> row, String name, Particle lepton) {
        FourVector p = lepton.momentum();
        put(row, "@_id @_pt @_eta @_phi @_e".replace("@", name), lepton.id(), p.pt(), p.eta(), p.phi(), p.e());
    }

    private static void put(Map<String, double[]> row, String names, double... values) {
        String[] each = names.split(" ");
        for (int i = 0; i < each.length; i++) {
            row.put(each[i], new double[] {values[i]});
        }
    }
}
