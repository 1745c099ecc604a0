package org.laddermc.histo.internal.yoda;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.internal.Budget;
import org.laddermc.histo.internal.HistogramFormat;
import org.laddermc.histo.internal.Sheet;
import org.laddermc.histo.internal.SheetStack;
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
            Sheet.of(set).forEach(sheet -> output.write(writer.text(sheet)));
            output.commit();
        }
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
        while (lines.next()) {
            if (Block.keyword(lines, "BEGIN")) {
                Block block = Block.read(lines, budget);
                try {
                    stack.add(block.path(), block.content(), block.annotations());
                } catch (IllegalArgumentException e) {
                    throw InputException.at(input.name(), block.line(), String.valueOf(e.getMessage()));
                }
            } else if (lines.hasToken() && !lines.startsWith("#")) {
                throw lines.error(
                        "expected a line that starts with BEGIN YODA_ but found " + LineReader.quote(lines.rest()));
            }
        }
        return stack.build("");
    }
}
