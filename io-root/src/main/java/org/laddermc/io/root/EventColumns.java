package org.laddermc.io.root;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.io.root.Column.Shape;

/** The branches of the tree of events. */
final class EventColumns {
    private static final Scattering.Partons UNKNOWN = new Scattering.Partons(0, 0, 0, 0, 0, 0, 0);
    private static final int LONGEST_WEIGHT_NAME = 100;

    private final List<Column<Entry>> columns = new ArrayList<>();

    private EventColumns() {}

    static List<Column<Entry>> of(List<String> weightNames, boolean deepInelastic, boolean photons, boolean higgs) {
        EventColumns all = new EventColumns();
        all.columns.add(new Column<>(
                "event",
                "event number",
                Member.Type.LONG,
                Shape.SINGLE,
                (entry, out) -> out.int64(entry.event().number())));
        all.weights(weightNames);
        all.scattering();
        all.boson(deepInelastic);
        all.lepton("lepton1", Entry::lepton1);
        if (deepInelastic) {
            all.real("dis_x", "Bjorken x", Entry::x);
            all.real("dis_y", "inelasticity", Entry::y);
            all.real("dis_q2", "Q^2 in GeV^2", Entry::q2);
        } else {
            all.lepton("lepton2", Entry::lepton2);
        }
        if (photons) {
            all.leptons("dressed", Entry::dressed);
            all.leptons("born", Entry::born);
        }
        if (higgs) {
            all.higgs();
        }
        all.particles();
        return List.copyOf(all.columns);
    }

    /** A variation's branch has a name that C++ and Python accept; its title is the weight's own name. */
    private void weights(List<String> names) {
        real("weight", names.get(0), entry -> entry.event().weight());
        Set<String> taken = new HashSet<>();
        for (int i = 1; i < names.size(); i++) {
            int index = i;
            String name = "weight_" + identifier(names.get(i));
            while (name.endsWith("_") || !taken.add(name)) {
                name += (name.endsWith("_") ? "" : "_") + i;
            }
            real(name, names.get(i), entry -> entry.event().weight(index));
        }
    }

    private static String identifier(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_WEIGHT_NAME))
                .replaceAll("(?<=[0-9])\\.(?=[0-9])", "p")
                .replaceAll("=\\s*-(?=[0-9])", "m")
                .replaceAll("=\\s*(?=[0-9])", "")
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "");
    }

    private void scattering() {
        whole("process", "process number", entry -> entry.event().scattering().processId());
        real("scale", "hard scale in GeV", entry -> entry.event().scattering().scale());
        real(
                "alpha_qed",
                "electromagnetic coupling",
                entry -> entry.event().scattering().alphaQed());
        real("alpha_s", "strong coupling", entry -> entry.event().scattering().alphaS());
        whole(
                "parton1_id",
                "PDG code of the parton from the first beam",
                entry -> partons(entry).id1());
        real("parton1_x", "its momentum fraction", entry -> partons(entry).x1());
        whole(
                "parton2_id",
                "PDG code of the parton from the second beam",
                entry -> partons(entry).id2());
        real("parton2_x", "its momentum fraction", entry -> partons(entry).x2());
    }

    private static Scattering.Partons partons(Entry entry) {
        Scattering.Partons partons = entry.event().scattering().partons();
        return partons == null ? UNKNOWN : partons;
    }

    private void boson(boolean spaceLike) {
        whole(
                "boson_id",
                "23 for a neutral boson, 24 or -24 for a W, 25 for a lone Higgs boson, 0 if there is none",
                Entry::bosonId);
        real("boson_pt", "transverse momentum in GeV", entry -> entry.boson().pt());
        real("boson_phi", "azimuth", entry -> entry.boson().phi());
        if (!spaceLike) {
            real(
                    "boson_y",
                    "rapidity",
                    entry -> entry.bosonId() == 0 ? 0 : entry.boson().rapidity());
            real("boson_mass", "mass in GeV", entry -> entry.boson().mass());
        }
    }

    private void higgs() {
        Function<Entry, FourVector> higgs = entry -> Entry.higgs(entry.event()).momentum();
        real(
                "higgs_pt",
                "transverse momentum in GeV",
                entry -> higgs.apply(entry).pt());
        real("higgs_phi", "azimuth", entry -> higgs.apply(entry).phi());
        real(
                "higgs_y",
                "rapidity",
                entry -> higgs.apply(entry).e() == 0 ? 0 : higgs.apply(entry).rapidity());
        real("higgs_mass", "mass in GeV", entry -> Entry.higgs(entry.event()).mass());
    }

    private void lepton(String prefix, Function<Entry, Particle> lepton) {
        whole(
                prefix + "_id",
                "PDG code, 0 if there is none",
                entry -> lepton.apply(entry).id());
        momentum(prefix, entry -> lepton.apply(entry).momentum());
    }

    private void leptons(String name, Function<Entry, Entry.Pair> pair) {
        momentum("lepton1_" + name, entry -> pair.apply(entry).first());
        momentum("lepton2_" + name, entry -> pair.apply(entry).second());
    }

    private void momentum(String prefix, Function<Entry, FourVector> momentum) {
        real(
                prefix + "_pt",
                "transverse momentum in GeV",
                entry -> momentum.apply(entry).pt());
        real(prefix + "_eta", "pseudorapidity", entry -> momentum.apply(entry).eta());
        real(prefix + "_phi", "azimuth", entry -> momentum.apply(entry).phi());
        real(prefix + "_e", "energy in GeV", entry -> momentum.apply(entry).e());
    }

    private void particles() {
        columns.add(Column.ofInt(
                "n_particles",
                "number of particles",
                Shape.COUNTER,
                entry -> entry.event().particles().size()));
        wholes("id", "PDG code", Particle::id);
        wholes("status", "HepMC status: 1 final, 4 beam", Particle::status);
        reals("px", "momentum along x in GeV", particle -> particle.momentum().px());
        reals("py", "momentum along y in GeV", particle -> particle.momentum().py());
        reals("pz", "momentum along z in GeV", particle -> particle.momentum().pz());
        reals("e", "energy in GeV", particle -> particle.momentum().e());
        reals("mass", "mass in GeV", Particle::mass);
        wholes("colour", "colour tag, or 0", Particle::colour);
        wholes("anticolour", "anticolour tag, or 0", Particle::antiColour);
        wholes("parent1", "index of the first parent, or -1", particle -> parent(particle, 0));
        wholes("parent2", "index of the second parent, or -1", particle -> parent(particle, 1));
    }

    private static int parent(Particle particle, int which) {
        return which < particle.parents().size() ? particle.parents().get(which) : -1;
    }

    private void whole(String name, String title, ToIntFunction<Entry> value) {
        columns.add(Column.ofInt(name, title, Shape.SINGLE, value));
    }

    private void real(String name, String title, ToDoubleFunction<Entry> value) {
        columns.add(Column.ofDouble(name, title, value));
    }

    private void wholes(String name, String title, ToIntFunction<Particle> value) {
        array(name, title, Member.Type.INT, (particle, out) -> out.int32(value.applyAsInt(particle)));
    }

    private void reals(String name, String title, ToDoubleFunction<Particle> value) {
        array(name, title, Member.Type.DOUBLE, (particle, out) -> out.float64(value.applyAsDouble(particle)));
    }

    private void array(String name, String title, Member.Type type, BiConsumer<Particle, Bytes> value) {
        columns.add(new Column<>("particle_" + name, title, type, Shape.ARRAY, (entry, out) -> {
            for (Particle particle : entry.event().particles()) {
                value.accept(particle, out);
            }
        }));
    }
}
