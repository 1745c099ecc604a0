package org.laddermc.gen.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.PdfIds;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.ExtraWeights;
import org.laddermc.gen.process.Model;
import org.laddermc.pdf.Pdf;

/** What a run says of itself, in files' headers. */
public final class RunDescription {
    private RunDescription() {}

    /** Returns the header. A tool named "PDF members" tells readers how to combine the members' weights. */
    public static RunInfo of(Model model, CardValues card, CrossSection crossSection) {
        Collider beams = model.setup().beams();
        ExtraWeights extra = model.extraWeights();
        String version =
                Objects.requireNonNullElse(RunDescription.class.getPackage().getImplementationVersion(), "unpackaged");
        List<RunInfo.Tool> tools = new ArrayList<>();
        tools.add(new RunInfo.Tool("LadderMC", version, "Parton ladders by the method of arXiv:1103.5015"));
        beams.pdfs()
                .forEach(pdf ->
                        tools.add(new RunInfo.Tool("PDF", pdf.name(), pdf.set().credit())));
        if (beams.pdfs().size() == 2) {
            tools.add(new PdfIds(
                            beams.pdfs().get(0).lhapdfId(), beams.pdfs().get(1).lhapdfId())
                    .tool());
        }
        beams.remarks().forEach((label, text) -> tools.add(new RunInfo.Tool("Beams", label, text)));
        for (Pdf pdf : extra.members()) {
            var rule = pdf.set().uncertainty(new double[pdf.set().size()]);
            tools.add(new RunInfo.Tool(
                    "PDF members",
                    rule.rule(),
                    "CL=" + CardText.number(rule.confidenceLevel()) + " first=" + extra.firstMember(pdf) + " count="
                            + (pdf.set().size() - 1)));
        }
        return new RunInfo(
                beams.forEvents(),
                crossSection,
                Stream.concat(Stream.of(RunInfo.NOMINAL), extra.names().stream())
                        .toList(),
                beams.pdfs().isEmpty() ? 0 : beams.pdf().lhapdfId(),
                List.copyOf(tools),
                CardText.of(card));
    }
}
