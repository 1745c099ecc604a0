package org.laddermc.gen.card;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** The types of value that settings have. */
public final class Kinds {
    private static final List<String> YES = List.of("true", "yes", "on");
    private static final List<String> NO = List.of("false", "no", "off");

    /** True or false. */
    public static final Kind<Boolean> FLAG = new Kind<>("true or false", Kinds::flag, String::valueOf);

    private Kinds() {}

    /** Text whose letter case matters. */
    static Kind<String> text(String allowed) {
        return new Kind<>(allowed, Kinds::scalar, CardText::text);
    }

    /** A name in any letter case. */
    static Kind<String> name(String allowed) {
        return new Kind<>(allowed, Kinds::word, CardText::text);
    }

    /** One of a few words, each of which stands for the value at its position. */
    public static <T> Kind<T> choice(List<String> words, List<T> values) {
        int last = words.size() - 1;
        return new Kind<>(
                String.join(", ", words.subList(0, last)) + " or " + words.get(last),
                value -> {
                    int index = words.indexOf(word(value));
                    require(index >= 0);
                    return values.get(index);
                },
                value -> words.get(values.indexOf(value)));
    }

    /** A choice of two words that is true for the first. */
    static Kind<Boolean> either(String yes, String no) {
        return choice(List.of(yes, no), List.of(true, false));
    }

    /** A whole number, which may be written as {@code 1e6}. */
    static Kind<Long> whole(long min, long max) {
        return new Kind<>(
                "a whole number from " + min + " to " + max,
                value -> {
                    BigDecimal number = Unit.NONE.readExactly(value);
                    require(number.compareTo(BigDecimal.valueOf(min)) >= 0
                            && number.compareTo(BigDecimal.valueOf(max)) <= 0
                            && number.stripTrailingZeros().scale() <= 0);
                    return number.longValue();
                },
                String::valueOf);
    }

    /** A number in a closed interval. An infinite {@code max} allows {@code .inf}. */
    public static Kind<Double> number(double min, double max, Unit unit) {
        return number("a number " + between(min, max, unit), unit, x -> x >= min && x <= max);
    }

    /** A number above zero, or {@code .inf}. */
    static Kind<Double> positive() {
        return number("a number above 0, or .inf", Unit.NONE, x -> x > 0);
    }

    /** A number above zero that may be off, which is held as 0, or on at its usual value. */
    static Kind<Double> switched(Kind<Double> number, double usual) {
        return new Kind<>(
                "false, true for " + CardText.number(usual) + ", or " + number.allowed(),
                value -> isFlag(value)
                        ? (flag(value) ? usual : 0)
                        : number.reader().apply(value),
                value -> value == 0 ? "false" : number.writer().apply(value));
    }

    /** An interval {@code [min, max]} within the given limits. */
    public static Kind<Range> range(double min, double max, Unit unit) {
        Kind<List<Double>> ends = list(2, "", number(min, max, unit));
        return new Kind<>(
                "[min, max] with min < max, " + between(min, max, unit),
                value -> {
                    List<Double> pair = ends.reader().apply(value);
                    require(pair.get(0) < pair.get(1));
                    return new Range(pair.get(0), pair.get(1));
                },
                Range::toString);
    }

    /** Two beam energies, or the collision energy alone. That needs its unit, lest it be meant as a beam's. */
    static Kind<List<Double>> energies(double min, double max) {
        Kind<List<Double>> pair = list(2, "", number("", Unit.GEV, x -> x == 0 || (x >= min && x <= max)));
        return new Kind<>(
                "two beam energies " + between(min, max, Unit.GEV)
                        + " with 0 for a target at rest, or the collision energy with its unit (13 TeV)",
                value -> {
                    require(!Commas.looksDecimal(value));
                    if (value instanceof String text
                            && !text.contains(",")
                            && word(text).endsWith("ev")) {
                        double half = Unit.GEV.read(text) / 2;
                        return pair.reader().apply(List.of(half, half));
                    }
                    return pair.reader().apply(value);
                },
                pair.writer());
    }

    /** A list of fixed length, which may also be given as text with commas. */
    static <T> Kind<List<T>> list(int size, String allowed, Kind<T> entry) {
        return new Kind<>(
                allowed,
                value -> {
                    Collection<?> entries = separated(value, text -> false);
                    require(entries.size() == size && !Commas.cannotSeparate(value));
                    return entries.stream().map(entry.reader()).toList();
                },
                listWriter(entry));
    }

    /** A list of fixed length whose entries have names, and may be given one by one. */
    static <T> Kind<List<T>> named(List<String> parts, Kind<T> entry) {
        Kind<List<T>> list = list(parts.size(), parts + " or a map of some of them, each " + entry.allowed(), entry);
        return new Kind<>(list.allowed(), list.reader(), list.writer(), parts);
    }

    /**
     * Any number of different texts. They may stand without brackets, with commas between them.
     *
     * @param single tells a text with commas that is one entry all the same, such as the name of a file
     */
    static Kind<List<String>> texts(String allowed, Predicate<String> single) {
        return new Kind<>(
                allowed,
                value -> separated(value, single).stream()
                        .map(Kinds::scalar)
                        .distinct()
                        .toList(),
                listWriter(text(allowed)));
    }

    /**
     * One value, or a list of up to {@code most}, which may also be given as text with commas.
     *
     * @param single tells a text with commas that is one entry all the same
     */
    static <T> Kind<List<T>> oneOrMore(int most, String allowed, Kind<T> entry, Predicate<String> single) {
        return new Kind<>(
                allowed,
                value -> {
                    Collection<?> entries = separated(value, single);
                    require(!entries.isEmpty() && entries.size() <= most);
                    return entries.stream().map(entry.reader()).toList();
                },
                values -> values.size() == 1
                        ? entry.writer().apply(values.get(0))
                        : listWriter(entry).apply(values));
    }

    /** One or more of the values of a choice, each at most once. Their order does not matter. */
    static Kind<List<Integer>> someOf(Kind<Integer> choice) {
        Kind<List<Integer>> any =
                oneOrMore(Integer.MAX_VALUE, choice.allowed() + ", or a list of them", choice, text -> false);
        return new Kind<>(
                any.allowed(),
                value -> {
                    List<Integer> chosen = any.reader().apply(value);
                    require(Set.copyOf(chosen).size() == chosen.size());
                    return chosen.stream().sorted().toList();
                },
                any.writer());
    }

    /** The sides, 0 and 1, of both beams for true, of none for false, or of the first or the second. */
    static Kind<List<Integer>> sides() {
        Kind<List<Integer>> words = choice(
                List.of("true", "false", "first", "second"), List.of(List.of(0, 1), List.of(), List.of(0), List.of(1)));
        return new Kind<>(
                words.allowed(), value -> words.reader().apply(isFlag(value) ? flag(value) : value), words.writer());
    }

    private static Collection<?> separated(Object value, Predicate<String> single) {
        return value instanceof String text && text.contains(",") && !single.test(text)
                ? Arrays.asList(text.replaceAll("^\\s*\\[|]\\s*$", "").split(",", -1))
                : entries(value);
    }

    /** Returns whether a text names a file, a folder, or a member of the PDF set in a folder. */
    static boolean existsAsFile(String text) {
        return new File(text.strip().replaceFirst("/\\d+$", "")).exists();
    }

    /** Returns whether a text has a part between its commas that does not end as the name of a file does. */
    static boolean isOneFileName(String text) {
        return Arrays.stream(text.split(",", -1)).anyMatch(part -> !part.strip().matches("-|.*\\.[A-Za-z]\\w*"));
    }

    /** One of the parts of a run. */
    static Kind<Shard> shard() {
        return new Kind<>("K/N with K from 1 to N", value -> Shard.parse(scalar(value)), String::valueOf);
    }

    private static Kind<Double> number(String allowed, Unit unit, DoublePredicate test) {
        return new Kind<>(
                allowed,
                value -> {
                    double number = unit.read(value);
                    require(test.test(number));
                    return number;
                },
                CardText::number);
    }

    private static String between(double min, double max, Unit unit) {
        return Double.isInfinite(max)
                ? "from " + unit.show(min) + " up"
                : "from " + CardText.number(min) + " to " + unit.show(max);
    }

    private static <T> Function<List<T>, String> listWriter(Kind<T> entry) {
        return values -> values.stream().map(entry.writer()).collect(joining(", ", "[", "]"));
    }

    static Collection<?> entries(Object value) {
        if (value instanceof Collection<?> entries) {
            return entries;
        }
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        return value instanceof Object[] array ? Arrays.asList(array) : List.of(value);
    }

    private static boolean isFlag(Object value) {
        return YES.contains(word(value)) || NO.contains(word(value));
    }

    private static boolean flag(Object value) {
        require(isFlag(value));
        return YES.contains(word(value));
    }

    private static String word(Object value) {
        return scalar(value).toLowerCase(Locale.ROOT);
    }

    private static String scalar(Object value) {
        require(!(value instanceof Collection || value instanceof Map));
        String text = value.toString().strip();
        require(!text.isEmpty() && text.chars().noneMatch(Character::isISOControl));
        return text;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new BadValue();
        }
    }
}
