package org.laddermc.cli.run;

import java.nio.file.Path;
import java.util.List;
import org.laddermc.cli.Installation;
import org.laddermc.event.collision.Projectiles;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.FileNames;
import org.laddermc.run.engine.Summary;

/** Names the sample files with which Pythia and Herwig take a run's Les Houches events. */
public final class HandOver {
    private HandOver() {}

    /** Adds the lines for a run, if it has such events. {@code samples/pythia/hadrons} reads those on Pythia. */
    public static void describe(Summary summary, Card card, List<Path> outputs) {
        if (outputs.stream().noneMatch(HandOver::isLesHouches)) {
            return;
        }
        if (card.get(Settings.BEAMS).stream().anyMatch(Projectiles::isNucleus)) {
            summary.line(
                    "no hadrons",
                    "Pythia takes no nuclei from Les Houches files; make one sample with p and one with n");
        } else if (Settings.Q2.appliesTo(card.values())) {
            name(summary, card, "dis.cmnd", "dis.in");
        } else if (card.get(Settings.HARDEST_ONLY)) {
            name(summary, card, "hardest.cmnd", card.get(Settings.QED) ? "hardest-qed.in" : "hardest.in");
        } else {
            name(summary, card, "drell-yan-mpi.cmnd", "LadderMC.in");
            if (card.values().changes(Settings.BOSON_KT) || card.values().changes(Settings.INTRINSIC_KT)) {
                summary.line("", "They add the default primordial kT, not your card's; scale theirs.");
            }
        }
    }

    private static boolean isLesHouches(Path file) {
        String ending = FileNames.ending(file);
        return ending.startsWith(".lhe") || ending.isEmpty();
    }

    private static void name(Summary summary, Card card, String pythia, String herwig) {
        summary.line(
                "for Pythia, see", Installation.file("samples/pythia/" + pythia).toString());
        if (card.get(Settings.QED)) {
            summary.line(
                    "  and then", Installation.file("samples/pythia/qed.cmnd").toString());
        }
        summary.line(
                "for Herwig, see", Installation.file("samples/herwig/" + herwig).toString());
    }
}
