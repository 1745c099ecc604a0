package org.laddermc.histo.internal.aida;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.formats.HistogramFormat;
import org.laddermc.histo.internal.Budget;
import org.laddermc.histo.internal.Sheet;
import org.laddermc.histo.internal.SheetStack;
import org.laddermc.io.InputFile;
import org.laddermc.io.OutputFile;

/** AIDA 3.3 XML. */
public final class AidaFormat implements HistogramFormat {
    private static final Pattern ROOT = Pattern.compile("<(!DOCTYPE\\s++)?aida[\\s>]");
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE aida SYSTEM "http://aida.freehep.org/schemas/3.3/aida.dtd">
            <aida version="3.3">
              <implementation version="1.0" package="LadderMC"/>
            """;

    @Override
    public String ending() {
        return ".aida";
    }

    @Override
    public void write(Path file, HistogramSet set) {
        try (OutputFile output = OutputFile.create(file)) {
            output.write(HEAD);
            AidaWriter writer = new AidaWriter();
            Sheet.of(set).forEach(sheet -> output.write(writer.text(sheet)));
            output.write("</aida>\n");
            output.commit();
        }
    }

    @Override
    public boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && ROOT.matcher(head).find();
    }

    @Override
    public HistogramSet read(InputFile input) {
        Budget budget = new Budget();
        SheetStack stack = new SheetStack(budget);
        AidaObjects objects = new AidaObjects(budget);
        Map<String, Integer> skipped = new TreeMap<>();
        new ElementReader(input, budget)
                .forEachObject(AidaObjects.KINDS, object -> objects.add(object, stack), kind -> {
                    if (!kind.equals("implementation")) {
                        skipped.merge(kind.matches("tuple|function|\\w{5,9}3d") ? kind : "other", 1, Integer::sum);
                    }
                });
        String kinds = skipped.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "));
        return stack.build(kinds.isEmpty() ? "" : "These AIDA objects were not read: " + kinds + ".");
    }
}
