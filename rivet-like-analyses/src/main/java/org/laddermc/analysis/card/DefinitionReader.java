package org.laddermc.analysis.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.card.Term.Scalar;
import org.laddermc.histo.Item;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.io.Numbers;

/** Checks what a card says of one histogram, and makes its {@link Definition}. */
final class DefinitionReader {
    private static final String EXAMPLE = "{of: boson.pt, bins: [0, 10, 50]}";
    private static final List<String> KEYS = List.of(
            "of", "bins", "where", "mean", "normalise", "jets", "title", "x-label", "y-label", "log-x", "log-y");
    private static final List<String> JET_KEYS = List.of("r", "pt", "abs-eta");
    private static final Pattern FURTHER_JETS = Pattern.compile("ht|n?(breit)?jets|(breit)?jet[2-9]");

    private final String name;
    private final Field whole;
    private final Map<String, Field> fields;
    private final Set<String> used = new TreeSet<>();
    private final List<String> jetWords = new ArrayList<>();
    private final Quantities quantities;

    DefinitionReader(String name, Field whole) {
        if (!name.matches("[A-Za-z0-9][\\w+-]{0,99}")) {
            throw whole.error("the name of a histogram starts with a letter or a digit, and may also hold _, + and -");
        }
        this.name = name;
        this.whole = whole;
        fields = whole.entries(EXAMPLE, KEYS);
        quantities = new Quantities(jetRule(fields.get("jets"), jetWords));
    }

    Definition read() {
        List<Field> of = required("of").items();
        if (of.isEmpty() || of.size() > 2) {
            throw required("of").error("takes one expression, or a list of two; put one that has a comma in quotes");
        }
        List<Scalar> variables =
                of.stream().map(field -> parser(field).wholeNumber()).toList();
        List<Binning> binnings = binnings(of.size());
        Field averaged = fields.get("mean");
        Field condition = fields.get("where");
        Scalar mean = averaged == null ? null : parser(averaged).wholeNumber();
        Scalar where = condition == null
                ? Scalar.when(event -> true)
                : parser(condition).wholeCondition();
        boolean normalised =
                fields.containsKey("normalise") && required("normalise").flag();
        if (averaged != null && (normalised || of.size() > 1)) {
            throw averaged.error(normalised ? "a profile cannot be normalised" : "a profile has one variable");
        }
        if (fields.containsKey("jets") && used.stream().noneMatch(word -> word.contains("jet") || word.equals("ht"))) {
            throw required("jets")
                    .error("has no effect, since no expression uses jets; to ask for one, add where: njets > 0");
        }
        Labels labels = new Labels(of.stream().map(DefinitionReader::plain).toList(), variables);
        Map<String, String> notes = averaged != null && mean != null
                ? labels.ofProfile(plain(averaged), mean)
                : labels.ofHistogram(normalised);
        annotate(notes, binnings);
        return new Definition(name, variables, binnings, mean, where, turns(), normalised, Map.copyOf(notes));
    }

    private List<Binning> binnings(int count) {
        Field bins = required("bins");
        if (count == 1) {
            return List.of(Binning.read(bins, quantities));
        }
        List<Field> each = bins.items();
        if (each.size() != 2 || each.stream().anyMatch(field -> field.value() instanceof String)) {
            throw bins.expected("the bins of both variables, as in [[0, 1, 2], {n: 10, from: 0, to: 50}]");
        }
        List<Binning> both =
                each.stream().map(field -> Binning.read(field, quantities)).toList();
        if ((long) both.get(0).axis().bins() * both.get(1).axis().bins() > Binning.MAX_BINS) {
            throw bins.error("has more than the limit of " + Binning.MAX_BINS + " bins");
        }
        return both;
    }

    private void annotate(Map<String, String> notes, List<Binning> binnings) {
        List<String> selection = new ArrayList<>();
        Optional.ofNullable(fields.get("where")).map(DefinitionReader::plain).ifPresent(selection::add);
        if (!jetWords.isEmpty()) {
            selection.add("jets: " + String.join(", ", jetWords));
        }
        if (!selection.isEmpty()) {
            notes.put(CardNotes.SELECTION, String.join("; ", selection));
        }
        selection.add(0, notes.getOrDefault(Item.TITLE, ""));
        notes.put(CardNotes.DEFINITION, String.join("; ", selection));
        Map.of("title", Item.TITLE, "x-label", Item.X_LABEL, "y-label", Item.Y_LABEL)
                .forEach((key, note) -> {
                    if (fields.containsKey(key)) {
                        notes.put(note, required(key).text());
                    }
                });
        for (int i = 0; i < 2; i++) {
            Field log = fields.get(i == 0 ? "log-x" : "log-y");
            if (log != null || (i < binnings.size() && binnings.get(i).logarithmic())) {
                notes.put(i == 0 ? Item.LOG_X : Item.LOG_Y, log == null || log.flag() ? "1" : "0");
            }
        }
        if (used.stream().anyMatch(FURTHER_JETS.asMatchPredicate())) {
            notes.put(Item.FURTHER_JETS, "1");
        }
    }

    private Scalar turns() {
        List<String> each =
                used.stream().filter(word -> quantities.turns(word) != null).toList();
        if (each.size() > 1) {
            throw whole.error("can take " + each.get(0) + " or " + each.get(1) + " in turn, but not both");
        }
        return each.isEmpty() ? Scalar.of(event -> 1) : Objects.requireNonNull(quantities.turns(each.get(0)));
    }

    private static JetRule jetRule(@Nullable Field jets, List<String> words) {
        if (jets == null) {
            return JetRule.USUAL;
        }
        Map<String, Field> given = jets.entries("{r: 0.4, pt: 30, abs-eta: 2.5}", JET_KEYS);
        double[] values = new double[JET_KEYS.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = given.get(JET_KEYS.get(i));
            values[i] = field == null ? Double.NaN : field.number(new Quantities(JetRule.USUAL));
            if (field != null) {
                if (values[i] <= 0 || (i == 0 && (values[i] < 0.05 || values[i] > 2))) {
                    throw field.expected(i == 0 ? "a radius from 0.05 to 2" : "a number above 0");
                }
                words.add(List.of("R = ", "pt > ", "abs(eta) < ").get(i) + Numbers.rounded(values[i], 12));
            }
        }
        return new JetRule(values[0], values[1], values[2]);
    }

    private Parser parser(Field field) {
        return new Parser(new Tokens(field.key(), field.text()), quantities, used);
    }

    private static String plain(Field field) {
        return new Tokens(field.key(), field.text()).plain();
    }

    private Field required(String key) {
        Field field = fields.get(key);
        if (field == null) {
            throw whole.error("needs '" + key + "', as in " + EXAMPLE);
        }
        return field;
    }
}
