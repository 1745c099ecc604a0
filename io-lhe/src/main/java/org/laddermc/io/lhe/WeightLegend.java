package org.laddermc.io.lhe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.CardFacts;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.Limits;
import org.laddermc.io.Xml;

/** The weights that a header declares. Each is named by its id, unless that is a number and its text has a name. */
record WeightLegend(List<Entry> entries) {
    /** Pythia names the ids from 1001 on for these pairs of factors, as MadGraph numbers them. */
    private static final List<String> NUMBERED_SCALES =
            List.of("1 1", "1 2", "1 0.5", "2 1", "2 2", "2 0.5", "0.5 1", "0.5 2", "0.5 0.5");

    private static final int FIRST_SCALE = 1001;
    private static final int FIRST_OTHER = 2001;
    private static final Pattern NAMED = Pattern.compile("(?:^| )name=(.+)");
    private static final Pattern FACTORS = Pattern.compile("MUR=?([0-9.]{1,9})_{1,2}MUF=?([0-9.]{1,9})_.*");
    private static final Pattern MEMBERS = Pattern.compile("first=([0-9]{1,6}) count=([0-9]{1,6})");
    private static final Pattern LHAPDF_ID = Pattern.compile("_(?:LHAPDF=|PDF)([0-9]{1,9})$");

    /**
     * One weight.
     *
     * @param text its further attributes and its content, on one line
     */
    record Entry(String id, String name, String text) {}

    static WeightLegend read(String head) {
        List<Tag> tags = Tag.all(head, "weight", Limits.WEIGHTS);
        return new WeightLegend((tags.isEmpty() ? Tag.all(head, "weightinfo", Limits.WEIGHTS) : tags)
                .stream().map(WeightLegend::entry).toList());
    }

    /** Returns the entries for the variations of a run that is to be written. */
    static WeightLegend of(RunInfo run) {
        LesHouchesRun given = run.lesHouches();
        Map<String, String> texts = given == null ? Map.of() : given.weightTexts();
        Map<String, String> keptIds = new HashMap<>();
        boolean kept = given != null && given.header().contains("<initrwgt");
        if (given != null) {
            read(given.header()).entries.forEach(entry -> keptIds.put(entry.name, entry.id));
        }
        boolean numbers = !kept && new CardFacts(run.card()).numericWeightIds();
        List<Entry> entries = new ArrayList<>();
        int other = FIRST_OTHER;
        for (String name : run.weightNames().subList(1, run.weightNames().size())) {
            if (numbers) {
                Matcher factors = FACTORS.matcher(name);
                int pair = factors.matches() ? NUMBERED_SCALES.indexOf(factors.group(1) + " " + factors.group(2)) : -1;
                int id = pair > 0 ? FIRST_SCALE + pair : other++;
                entries.add(new Entry(String.valueOf(id), name, meaning(name) + "name=" + name));
            } else {
                entries.add(new Entry(keptIds.getOrDefault(name, name), name, texts.getOrDefault(name, name)));
            }
        }
        return new WeightLegend(entries);
    }

    List<String> names() {
        return entries.stream().map(Entry::name).toList();
    }

    /** Returns the texts that say more than the name, by name. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.name.equals(entry.id) && !entry.text.isEmpty() && !entry.text.equals(entry.name))
                .forEach(entry -> texts.putIfAbsent(entry.name, entry.text));
        return texts;
    }

    /** Returns the {@code <initrwgt>} block, with the groups that CMSSW's NanoAOD keeps. */
    String block(RunInfo run) {
        int secondSet = secondSet(run);
        StringBuilder text = new StringBuilder("<initrwgt>\n");
        String open = "";
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String group = group(entry.name, i >= secondSet);
            if (!group.equals(open)) {
                text.append(open.isEmpty() ? "" : "</weightgroup>\n").append("<weightgroup " + group + ">\n");
                open = group;
            }
            text.append("<weight id='" + Xml.attribute(entry.id) + "'> " + Xml.attribute(entry.text) + " </weight>\n");
        }
        return text.append("</weightgroup>\n</initrwgt>\n").toString();
    }

    /** Returns the entry that follows the first set's members, if a second set has members too. */
    private static int secondSet(RunInfo run) {
        List<Matcher> sets = run.tools().stream()
                .filter(tool -> tool.name().equals("PDF members"))
                .map(tool -> MEMBERS.matcher(tool.description()))
                .filter(Matcher::find)
                .toList();
        return sets.size() < 2
                ? Integer.MAX_VALUE
                : Integer.parseInt(sets.get(0).group(1))
                        + Integer.parseInt(sets.get(0).group(2))
                        - 1;
    }

    private static String group(String name, boolean ofSecondSet) {
        Matcher factors = FACTORS.matcher(name);
        if (!factors.matches()) {
            return "name='variations' combine='none'";
        }
        return variesScale(factors)
                ? "name='scale_variation' combine='envelope'"
                : "name='PDF_variation" + (ofSecondSet ? "_2" : "") + "' combine='none'";
    }

    /** NanoAOD finds a weight by these words at the start of its text. */
    private static String meaning(String name) {
        Matcher factors = FACTORS.matcher(name);
        if (factors.matches() && variesScale(factors)) {
            return "muR=" + factors.group(1) + " muF=" + factors.group(2) + " ";
        }
        Matcher id = LHAPDF_ID.matcher(name);
        return id.find() ? "lhapdf=" + id.group(1) + " " : "";
    }

    private static boolean variesScale(Matcher factors) {
        return Head.number(factors.group(1)) != 1 || Head.number(factors.group(2)) != 1;
    }

    private static Entry entry(Tag tag) {
        String id = Tag.weightName(tag.attributeText());
        StringBuilder words = new StringBuilder();
        Tag.attributes(tag.attributeText()).forEach((key, value) -> {
            if (!key.equals("id") && !key.equals("name")) {
                words.append(key + "=" + value + " ");
            }
        });
        String text = Tag.oneLine(words + tag.content());
        Matcher named = NAMED.matcher(text);
        boolean renamed = id.chars().allMatch(Character::isDigit) && named.find();
        return new Entry(id, renamed ? named.group(1) : id, text);
    }
}
