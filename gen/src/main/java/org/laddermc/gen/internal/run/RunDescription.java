package org.laddermc.gen.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.laddermc.event.CrossSection;
import org.laddermc.event.RunInfo;
import org.laddermc.gen.Card;
import org.laddermc.gen.Uncertainty;
import org.laddermc.gen.internal.card.CardText;
import org.laddermc.gen.internal.weight.Variations;
import org.laddermc.pdf.Pdf;

/** What a run says of itself, in files' headers and in its summary. */
public final class RunDescription {
    private RunDescription() {}

    /** Returns the header. A tool named "PDF members" tells readers how to combine the members' weights. */
    public static RunInfo of(Model model, Card card, CrossSection crossSection) {
        Pdf pdf = model.setup().pdf();
        Variations variations = model.variations();
        String version =
                Objects.requireNonNullElse(RunDescription.class.getPackage().getImplementationVersion(), "unpackaged");
        List<RunInfo.Tool> tools = new ArrayList<>();
        tools.add(new RunInfo.Tool("LadderMC", version, "Parton ladders by the method of arXiv:1103.5015"));
        tools.add(new RunInfo.Tool("PDF", pdf.name(), pdf.set().credit()));
        if (variations.members() > 0) {
            var rule = pdf.set().uncertainty(new double[pdf.set().size()]);
            tools.add(new RunInfo.Tool(
                    "PDF members",
                    rule.rule(),
                    "CL=" + CardText.number(rule.confidenceLevel()) + " first=" + (1 + variations.scales()) + " count="
                            + variations.members()));
        }
        return new RunInfo(
                model.setup().beams(),
                crossSection,
                variations.weightNames(),
                pdf.lhapdfId(),
                List.copyOf(tools),
                card.toYaml());
    }

    /** Combines the cross sections of a run's weights, the nominal one first. */
    public static List<Uncertainty> uncertainties(Model model, double[] values) {
        Variations variations = model.variations();
        List<Uncertainty> found = new ArrayList<>();
        if (variations.scales() > 0) {
            found.add(envelope("scales (envelope)", values, 1, variations.scales()));
        }
        if (variations.members() > 0) {
            double[] members = new double[1 + variations.members()];
            members[0] = values[0];
            System.arraycopy(values, 1 + variations.scales(), members, 1, variations.members());
            var errors = model.setup().pdf().set().uncertainty(members);
            String name = "PDF (" + errors.rule() + ", " + Math.round(errors.confidenceLevel()) + "% CL)";
            found.add(new Uncertainty(name, errors.plus(), errors.minus()));
        }
        if (variations.ladder()) {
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
