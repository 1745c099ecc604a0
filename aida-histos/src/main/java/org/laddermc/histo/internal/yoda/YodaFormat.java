package org.laddermc.histo.internal.yoda;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.formats.HistogramFormat;
import org.laddermc.histo.internal.Budget;
import org.laddermc.histo.internal.ScaledBy;
import org.laddermc.histo.internal.Sets;
import org.laddermc.histo.internal.Sheet;
import org.laddermc.histo.internal.SheetStack;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.io.LineReader;
import org.laddermc.io.OutputFile;

/** YODA text. It is written as YODA 1 does, which Rivet 3 and 4 both read; the files of YODA 1 and 2 are read. */
public final class YodaFormat implements HistogramFormat {
    private static final Pattern BEGIN = Pattern.compile("(?m)^[# \\t]*+BEGIN[ \\t]++YODA_");

    @Override
    public String ending() {
        return ".yoda";
    }

    @Override
    public void write(Path file, HistogramSet set) {
        try (OutputFile output = OutputFile.create(file)) {
            YodaWriter writer = new YodaWriter();
            double[] scales = new double[0];
            for (Sheet sheet : Sheet.of(RivetSums.add(set))) {
                if (sheet.stream() == 0) {
                    scales = scales(new Item(sheet.path(), sheet.content(), sheet.annotations()), set);
                }
                output.write(writer.text(scales.length == 0 ? sheet : scaled(sheet, scales[sheet.stream()])));
            }
            output.commit();
        }
    }

    private static double[] scales(Item item, HistogramSet set) {
        return item.annotations().containsKey(Item.RECIPE) ? ScaledBy.byRecipe(item, set) : ScaledBy.of(item);
    }

    private static Sheet scaled(Sheet sheet, double scale) {
        Map<String, String> notes = new HashMap<>(sheet.annotations());
        notes.put(ScaledBy.KEY, Double.toString(scale));
        return new Sheet(sheet.path(), sheet.content(), sheet.stream(), notes);
    }

    @Override
    public boolean recognises(String head) {
        return BEGIN.matcher(head).find();
    }

    @Override
    public HistogramSet read(InputFile input) {
        LineReader lines = new LineReader(input, input.name());
        Budget budget = new Budget();
        SheetStack stack = new SheetStack(budget);
        Map<String, String> scales = new HashMap<>();
        while (lines.next()) {
            if (Block.keyword(lines, "BEGIN")) {
                Block block = Block.read(lines, budget);
                try {
                    Map<String, String> notes = block.annotations();
                    stack.add(block.path(), block.content(), notes);
                    if (notes.containsKey(ScaledBy.KEY)) {
                        scales.put(block.path(), notes.get(ScaledBy.KEY));
                    }
                } catch (IllegalArgumentException e) {
                    throw InputException.at(input.name(), block.line(), String.valueOf(e.getMessage()));
                }
            } else if (lines.hasToken() && !lines.startsWith("#")) {
                throw lines.error(
                        "expected a line that starts with BEGIN YODA_ but found " + Failures.quote(lines.rest()));
            }
        }
        HistogramSet set = stack.build("");
        try {
            return RivetSums.remove(Sets.withItems(
                    set,
                    set.items().stream()
                            .map(item -> withScales(item, set.weightNames(), scales))
                            .toList()));
        } catch (IllegalArgumentException e) {
            throw new InputException(input.name() + ": " + e.getMessage(), e);
        }
    }

    /** Gathers the factors of an item's streams; one with a recipe needs none. */
    private static Item withScales(Item item, List<String> weights, Map<String, String> scales) {
        String nominal = item.annotation(ScaledBy.KEY);
        if (nominal.isEmpty() || item.annotations().containsKey(Item.RECIPE)) {
            return ScaledBy.with(item);
        }
        Map<String, String> notes = new HashMap<>(item.annotations());
        for (String weight : weights.subList(1, item.content().streams())) {
            notes.merge(
                    ScaledBy.KEY, " " + scales.getOrDefault(item.path() + "[" + weight + "]", nominal), String::concat);
        }
        return new Item(item.path(), item.content(), notes);
    }
}
