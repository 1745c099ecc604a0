package org.laddermc.io.lhe;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesInit;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.Limits;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;
import org.laddermc.io.Numbers;

/** Everything in a Les Houches file before its first event. */
final class Head {
    private static final Pattern SUMMING_WEIGHTS = Pattern.compile("sum\\s{0,99}=\\s{0,99}event_norm");
    private static final Pattern MATCHED_TO_SHOWER =
            Pattern.compile("=\\s{0,99}parton_shower|<montecarlomasses|(?<!a)mc@nlo");

    /** How MadGraph, POWHEG and we give the number of events; MadGraph's count comes before its request. */
    private static final List<Pattern> PROMISES = Stream.of(
                    "number of events\\s{0,99}:\\s{0,99}(\\d{1,12})",
                    "(?m)^\\s{0,99}(\\d{1,12})\\s{0,99}=\\s{0,99}nevents",
                    "(?m)^\\s{0,99}numevts\\s{1,99}(\\d{1,12})",
                    "(?m)^events: (\\d{1,12})$")
            .map(Pattern::compile)
            .toList();

    private final String header;
    private final String lowerCaseHeader;
    private final String init;
    private final LesHouchesInit numbers;
    private final WeightLegend legend;

    /** Reads up to the first event, or to the closing tag if there is none. */
    Head(LineReader lines) {
        String text = collect(lines);
        // A header may quote the tag, so the last one is the real one.
        Tag tag = null;
        for (Tag later = Tag.find(text, "init", 0); later != null; later = Tag.find(text, "init", later.end())) {
            tag = later;
        }
        if (tag == null) {
            throw lines.error("there is no <init> block");
        }
        long line = 1 + text.chars().limit(tag.end()).filter(c -> c == '\n').count();
        init = text.substring(tag.end());
        if (!init.contains("</init>")) {
            throw InputException.at(lines.file(), line, "the <init> block is not closed");
        }
        numbers = readInit(LineReader.of(init, lines.file(), line));
        header = header(text.substring(0, tag.start()));
        lowerCaseHeader = header.toLowerCase(Locale.ROOT);
        legend = WeightLegend.read(header + init);
    }

    Beams beams() {
        return numbers.beams();
    }

    int weightStrategy() {
        return numbers.run().weightStrategy();
    }

    /** Returns whether MadGraph's run card says that the weights sum to the cross section. */
    boolean weightsSum() {
        return SUMMING_WEIGHTS.matcher(lowerCaseHeader).find();
    }

    /** Returns the number of events that the file is meant to have, or 0 if it does not say. */
    long promisedEvents() {
        if (lowerCaseHeader.contains("\nshard: ") && !lowerCaseHeader.contains("\nshard: 1/1\n")) {
            return 0;
        }
        Tag summary = Tag.find(init, "xsecinfo", 0);
        return PROMISES.stream()
                .map(promise -> promise.matcher(lowerCaseHeader))
                .filter(Matcher::find)
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .findFirst()
                .orElse(summary == null ? 0 : (long) number(summary.attribute("neve")));
    }

    WeightLegend weights() {
        return legend;
    }

    String nominalName() {
        Tag tag = Tag.find(header, HeadWriter.NOMINAL_NAME, 0);
        return tag == null ? RunInfo.NOMINAL : Tag.weightName(tag.attributeText());
    }

    /** Returns the cross section, unless the file has only a placeholder: −1, 0, or Sherpa's 1 ± 1. */
    @Nullable
    CrossSection crossSection() {
        double value = 0;
        double error = 0;
        for (LesHouchesRun.Subprocess process : numbers.run().subprocesses()) {
            CrossSection own = process.crossSection();
            if (own.error() < 0 && own.value() < 0 || Math.abs(own.value()) == 1 && own.error() == 1) {
                return summary();
            }
            value += own.value();
            error = Math.hypot(error, own.error());
        }
        return value == 0 || value == -1 ? summary() : new CrossSection(value, error);
    }

    RunInfo run(List<String> weightNames, boolean counterterms) {
        LesHouchesRun run = numbers.run();
        boolean needsShower =
                counterterms || MATCHED_TO_SHOWER.matcher(lowerCaseHeader).find();
        Tag card = Tag.find(header, HeadWriter.CARD, 0);
        return new RunInfo(
                beams().id1() == 0 && beams().id2() == 0 ? null : beams(),
                crossSection(),
                weightNames,
                run.lhapdfId(),
                Stream.concat(
                                Tag.all(init, "generator", Limits.PROCESSES).stream(),
                                Tag.all(header, HeadWriter.CREDIT, Limits.PROCESSES).stream())
                        .map(Head::tool)
                        .toList(),
                card == null ? "" : card.content().replaceFirst("^\n", ""),
                run.with(header, needsShower, legend.texts()));
    }

    private @Nullable CrossSection summary() {
        Tag tag = Tag.find(init, "xsecinfo", 0);
        double value = tag == null ? 0 : number(tag.attribute("totxsec"));
        return tag == null || value == 0 ? null : new CrossSection(value, number(tag.attribute("xsecerr")));
    }

    /** Returns the value of an optional attribute, or 0. */
    static double number(String text) {
        try {
            double value = text.isEmpty() ? 0 : Numbers.parseDouble(text);
            return Double.isFinite(value) ? value : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private static RunInfo.Tool tool(Tag tag) {
        String name = tag.attribute("name");
        String content = tag.content().strip();
        return name.isEmpty()
                ? new RunInfo.Tool(content, tag.attribute("version"), "")
                : new RunInfo.Tool(name, tag.attribute("version"), content);
    }

    /** Returns the text between the root tag and {@code <init>}, without the tags of the header itself. */
    private static String header(String text) {
        Tag root = Tag.find(text, "LesHouchesEvents", 0);
        String inside = root == null ? text : text.substring(root.end());
        Tag opening = Tag.find(inside, "header", 0);
        if (opening != null) {
            inside = inside.substring(0, opening.start()) + inside.substring(opening.end());
        }
        return inside.replace("</header>", "").strip();
    }

    private static String collect(LineReader lines) {
        StringBuilder text = new StringBuilder();
        boolean initSeen = false;
        boolean inComment = false;
        while (lines.next()) {
            if (initSeen && !inComment && (Body.atEvent(lines) || lines.startsWith("</LesHouchesEvents"))) {
                return text.toString();
            }
            String line = lines.line();
            if (text.length() + line.length() > Limits.HEADER) {
                throw lines.error(Limits.exceeded("characters before the end of <init>", Limits.HEADER));
            }
            text.append(line).append('\n');
            int close = line.indexOf("</init>");
            initSeen |= close >= 0;
            inComment = (inComment || lines.startsWith("<!--")) && close < 0 && !line.contains("-->");
            if (close >= 0 && line.indexOf("<event", close) >= 0 && lines.skipPast("</init>")) {
                return text.toString();
            }
        }
        if (!initSeen) {
            throw lines.error("the file ends without a whole <init> block");
        }
        if (!lines.terminated() && !text.toString().stripTrailing().endsWith(">")) {
            throw lines.error("the file is cut short before its first event");
        }
        return text.toString();
    }

    private static LesHouchesInit readInit(LineReader lines) {
        return LesHouchesInit.read(
                () -> lines.nextInt('<', '<'), lines::nextFinite, () -> nextNumbers(lines), lines::error);
    }

    private static void nextNumbers(LineReader lines) {
        boolean more = lines.next();
        while (more && (!lines.hasToken() || lines.peek() == '#' || lines.startsWith("<generator"))) {
            more = lines.next();
        }
    }
}
