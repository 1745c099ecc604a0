package org.laddermc.run;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Kinds;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Unit;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Process;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Setup;
import org.laddermc.gen.process.Trial;

/** A process from outside the generator: e⁺e⁻ → γ* → μ⁺μ⁻ with massless leptons, and a setting of its own. */
public final class MuonPairs implements Process<MuonPairs.Annihilation> {
    private static final Setting<Double> ALPHA =
            Setting.ofProcess("pairs.alpha", Kinds.number(0, 1, Unit.NONE), 1 / 137.0, "The coupling.");

    record Annihilation(CardValues card, Collider beams) implements Setup {
        double total() {
            return 3.8938e8 * 4 * Math.PI * Math.pow(card.get(ALPHA), 2) / (3 * s());
        }
    }

    @Override
    public List<String> names() {
        return List.of("pairs");
    }

    @Override
    public String family() {
        return "annihilation";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ALPHA);
    }

    @Override
    public List<Default<?>> defaults() {
        return List.of(
                new Default<>(Settings.BEAMS, card -> List.of(11, -11)),
                new Default<>(Settings.ENERGIES, card -> List.of(15.0, 15.0)));
    }

    @Override
    public Annihilation setUp(CardValues card) {
        return new Annihilation(card, Collider.of(card));
    }

    @Override
    public Calculation fixedOrder(Annihilation setup) {
        return new Calculation() {
            @Override
            public double lo(Scales scales) {
                return setup.total();
            }

            @Override
            public double nlo(Scales scales) {
                return lo(scales);
            }
        };
    }

    @Override
    public Model model(Annihilation setup, int threads) {
        return new Model() {
            @Override
            public Setup setup() {
                return setup;
            }

            @Override
            public double weightBound() {
                return 1.5 * setup.total();
            }

            @Override
            public Trial trial(RandomStream random) {
                return new Angle(setup, random);
            }
        };
    }

    private static final class Angle implements Trial {
        private final Annihilation setup;
        private final RandomStream random;
        private double cos;

        Angle(Annihilation setup, RandomStream random) {
            this.setup = setup;
            this.random = random;
        }

        @Override
        public double draw(double threshold) {
            cos = 2 * random.uniform() - 1;
            return 0.75 * (1 + cos * cos) * setup.total();
        }

        @Override
        public HardEvent build() {
            double e = setup.beams().first().energy();
            double pt = e * Math.sqrt(1 - cos * cos);
            return new HardEvent(
                    new Scattering(1, 2 * e, setup.card().get(ALPHA), 0, null, null),
                    List.of(
                            Particle.colourless(11, Particle.LHE_INCOMING, new FourVector(0, 0, e, e), 0, List.of()),
                            Particle.colourless(-11, Particle.LHE_INCOMING, new FourVector(0, 0, -e, e), 0, List.of()),
                            Particle.colourless(
                                    13, Particle.FINAL, new FourVector(pt, 0, e * cos, e), 0, List.of(0, 1)),
                            Particle.colourless(
                                    -13, Particle.FINAL, new FourVector(-pt, 0, -e * cos, e), 0, List.of(0, 1))),
                    new Collision(setup.beams().forEvents(), 0, 0));
        }
    }
}
