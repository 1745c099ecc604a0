package org.laddermc.gen;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.process.ExtraWeights;
import org.laddermc.pdf.Pdf;

/** Combines the cross sections of a run's weights. */
final class Uncertainties {
    private Uncertainties() {}

    /** Takes the nominal one first. */
    static List<Uncertainty> of(ExtraWeights extra, double[] values) {
        List<Uncertainty> found = new ArrayList<>();
        if (!extra.scales().isEmpty()) {
            found.add(envelope("scales (envelope)", values, 1, extra.scales().size()));
        }
        for (Pdf pdf : extra.members()) {
            double[] members = new double[pdf.set().size()];
            members[0] = values[0];
            System.arraycopy(values, extra.firstMember(pdf), members, 1, members.length - 1);
            var errors = pdf.set().uncertainty(members);
            String source = extra.members().size() > 1 ? "PDF " + pdf.set().name() : "PDF";
            String name = source + " (" + errors.rule() + ", " + Math.round(errors.confidenceLevel()) + "% CL)";
            found.add(new Uncertainty(name, errors.plus(), errors.minus()));
        }
        if (extra.ladder()) {
            found.add(envelope("ladder coupling (envelope)", values, values.length - 2, 2));
        }
        return found;
    }

    private static Uncertainty envelope(String name, double[] values, int first, int count) {
        double plus = 0;
        double minus = 0;
        for (int i = first; i < first + count; i++) {
            plus = Math.max(plus, values[i] - values[0]);
            minus = Math.max(minus, values[0] - values[i]);
        }
        return new Uncertainty(name, plus, minus);
    }
}
