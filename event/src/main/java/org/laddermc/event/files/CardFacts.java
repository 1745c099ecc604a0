package org.laddermc.event.files;

/** What a resolved card, as files hold it, says of how its events are to be written and analysed. */
public record CardFacts(String card) {
    /** Returns whether the weights of Les Houches files have numbers for ids. */
    public boolean numericWeightIds() {
        return card.lines().anyMatch("weight-ids: numbers"::equals);
    }

    /** Returns whether each event has only its hardest emission, and leaves the others to a shower. */
    public boolean hardestEmissionOnly() {
        return card.lines().anyMatch("emissions: hardest"::equals);
    }

    /** Returns whether the leptons have emitted their photons. */
    public boolean photons() {
        return card.lines().anyMatch("qed: true"::equals);
    }

    /** Returns whether the events have a Higgs boson. */
    public boolean higgs() {
        return card.lines().anyMatch("higgs:"::equals);
    }

    /** Returns whether some events were favoured, and have smaller weights to make up for it. */
    public boolean biased() {
        boolean inside = false;
        for (String line : card.lines().toList()) {
            if (inside && line.startsWith(" ") && !line.endsWith(": 0")) {
                return true;
            }
            inside = line.equals("bias:") || (inside && line.startsWith(" "));
        }
        return false;
    }
}
