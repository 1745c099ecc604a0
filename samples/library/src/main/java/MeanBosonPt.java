import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;

/** Makes W events in Java, and prints their cross section and the boson's mean transverse momentum. */
public final class MeanBosonPt {
    private MeanBosonPt() {}

    public static void main(String[] args) {
        Card card = Card.of("w+").with("energies", "13.6 TeV").with("cuts.lepton-pt", 25).with("events", 20_000);
        Generator generator = Generator.of(card);
        double sum = 0;
        double weights = 0;
        for (Event event : (Iterable<Event>) generator.events()::iterator) {
            weights += event.weight();
            for (Particle particle : event.particles()) {
                sum += particle.id() == Pdg.W ? event.weight() * particle.momentum().pt() : 0;
            }
        }
        System.out.printf("%.0f pb, mean pT %.1f GeV%n", generator.crossSection().value(), sum / weights);
    }
}
