package org.laddermc.analysis.general;

import org.laddermc.analysis.internal.Selective;

/** An analysis without cuts, some of whose histograms show the jets of MC_JETS. */
interface WithJets extends Selective {
    @Override
    default String cuts(String path) {
        return path.contains("jet") ? JetAnalysis.CUTS : "";
    }
}
