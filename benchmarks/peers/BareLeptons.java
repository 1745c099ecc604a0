import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.PromptParticles;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.Prompt;
import org.laddermc.histo.Axis;

/** The leptons of a W or Z without their photons: the pair's mass, and the pT of the charged or negative lepton. */
public class BareLeptons implements Analysis {
    private Histo mass;
    private Histo pt;

    @Override
    public void book(Booking book) {
        mass = book.histogram(
                "mass",
                Axis.of(0, 40, 60, 70, 76, 82, 88, 94, 120),
                Plot.spectrum("Bare pair", "m", "GeV").logY());
        pt = book.histogram(
                "pt",
                Axis.of(0, 10, 20, 30, 35, 40, 45, 50, 100),
                Plot.spectrum("Bare lepton", "p_T", "GeV").logY());
    }

    @Override
    public void analyse(EventView event) {
        List<Particle> pair = Prompt.pair(event.get(new PromptParticles()));
        if (!pair.isEmpty()) {
            FourVector lepton = pair.get(0).momentum();
            mass.fill(lepton.plus(pair.get(1).momentum()).mass());
            pt.fill(lepton.pt());
        }
    }
}
