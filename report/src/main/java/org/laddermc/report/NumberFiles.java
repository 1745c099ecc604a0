package org.laddermc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.io.Json;
import org.laddermc.io.Numbers;
import org.laddermc.io.OutputFile;

/** Writes what the plots of histograms show, as CSV or JSON. */
public final class NumberFiles {
    /** Where a spreadsheet would see a formula begin, also one that parts cells at semicolons or tabs. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@])");

    private NumberFiles() {}

    /** Writes a row for each bin. A variation that is in no band gets a column {@code value[NAME]}. */
    public static void csv(Path file, HistogramSet set, PdfRule rule) {
        Variations variations = new Variations(set, rule);
        List<BinTable> tables = new ArrayList<>();
        for (Item item : shown(set)) {
            BinTable table = BinTable.of(item, variations.bands(item.content()));
            weights(set, item, stream -> !variations.isInBand(stream))
                    .forEach((name, values) -> table.columns().put("value[" + name + "]", values));
            tables.add(table);
        }
        csv(file, tables);
    }

    /** Writes the run's totals, and under each path a list for each column and for each variation. */
    public static void json(Path file, HistogramSet set, PdfRule rule) {
        Map<String, Object> whole = new LinkedHashMap<>();
        whole.put("generator", set.annotation(HistogramSet.GENERATOR));
        set.totals().ifPresent(totals -> {
            whole.put("events", totals.events());
            whole.put("cross_section_pb", totals.crossSection());
            whole.put("cross_section_error_pb", totals.crossSectionError());
        });
        whole.put("warnings", set.annotation(HistogramSet.WARNING).lines().toList());
        whole.put("card", set.annotation(HistogramSet.CARD));
        Variations variations = new Variations(set, rule);
        Map<String, Object> histograms = new LinkedHashMap<>();
        for (Item item : shown(set)) {
            BinTable table = BinTable.of(item, variations.bands(item.content()));
            Map<String, Object> one = new LinkedHashMap<>(table.texts());
            one.putAll(lists(table.columns()));
            one.put("variations", lists(weights(set, item, stream -> true)));
            histograms.put(item.path(), one);
        }
        whole.put("histograms", histograms);
        Json.write(file, whole);
    }

    static void csv(Path file, List<BinTable> tables) {
        Set<String> numbers = new LinkedHashSet<>(BinTable.ORDER.subList(0, 4));
        BinTable.ORDER.stream()
                .filter(name ->
                        tables.stream().anyMatch(table -> table.columns().containsKey(name)))
                .forEach(numbers::add);
        Set<String> texts = new LinkedHashSet<>();
        for (BinTable table : tables) {
            numbers.addAll(table.columns().keySet());
            texts.addAll(table.texts().keySet());
        }
        try (OutputFile output = OutputFile.create(file)) {
            try (CsvWriter csv = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .quoteStrategy(new Semicolons())
                    .build(output.stream(), UTF_8)) {
                csv.writeRecord(Stream.of(List.of("path"), numbers, texts)
                        .flatMap(Collection::stream)
                        .map(NumberFiles::text)
                        .toList());
                tables.forEach(table -> rows(table, numbers, texts, csv));
            } catch (IOException e) {
                throw output.failure(e);
            }
            output.commit();
        }
    }

    private static void rows(BinTable table, Set<String> numbers, Set<String> texts, CsvWriter csv) {
        String path = text(table.path());
        List<String> words = texts.stream()
                .map(name -> text(table.texts().getOrDefault(name, "")))
                .toList();
        for (int bin = 0; bin < table.rows(); bin++) {
            List<String> row = new ArrayList<>(List.of(path));
            for (String name : numbers) {
                double[] column = table.columns().get(name);
                row.add(column == null || bin >= column.length ? "" : number(column[bin]));
            }
            row.addAll(words);
            csv.writeRecord(row);
        }
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Double.isInfinite(value) ? Numbers.rounded(value, 1) : Numbers.exact(value);
    }

    private static String text(String text) {
        return FORMULA.matcher(text).replaceAll("$1'");
    }

    private static List<Item> shown(HistogramSet set) {
        return set.results().stream().filter(item -> Paths.isShown(item.path())).toList();
    }

    private static Map<String, double[]> weights(HistogramSet set, Item item, IntPredicate wanted) {
        Map<String, double[]> weights = new LinkedHashMap<>();
        IntStream.range(1, item.content().streams())
                .filter(wanted)
                .forEach(stream -> weights.put(
                        set.weightNames().get(stream),
                        BinTable.values(item.content().points(stream))));
        return weights;
    }

    private static Map<String, List<Double>> lists(Map<String, double[]> columns) {
        Map<String, List<Double>> lists = new LinkedHashMap<>();
        columns.forEach(
                (name, values) -> lists.put(name, Arrays.stream(values).boxed().toList()));
        return lists;
    }

    /** Also quotes the texts that a spreadsheet of another country would part. */
    private static final class Semicolons implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }
}
