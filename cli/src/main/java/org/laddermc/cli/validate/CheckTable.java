package org.laddermc.cli.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.laddermc.gen.validation.Comparison;
import org.laddermc.gen.validation.Section;
import org.laddermc.io.Numbers;

/** Comparisons as rows of a table. */
public final class CheckTable {
    private static final List<String> HEADINGS =
            List.of("check", "Monte Carlo", "expected", "error", "pull", "limit", "result");

    private CheckTable() {}

    /** Returns a section for the screen: its title, its table and its notes. */
    public static String text(Section section) {
        StringBuilder text = new StringBuilder(section.title()).append('\n');
        for (List<String> row : rows(section)) {
            text.append(String.format(Locale.ROOT, "  %-50s %11s %11s %8s %6s %6s  %s", row.toArray()))
                    .append('\n');
        }
        section.notes().forEach(note -> text.append("  ").append(note).append('\n'));
        return text.toString();
    }

    /** Returns the sentence that sums up all comparisons. */
    public static String verdict(List<Comparison> all) {
        long failed = all.stream().filter(row -> !row.passed()).count();
        return failed == 0 ? "All " + all.size() + " checks passed." : failed + " of " + all.size() + " checks FAILED.";
    }

    /** Returns the headings, and then the cells of each comparison. */
    static List<List<String>> rows(Section section) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        for (Comparison row : section.comparisons()) {
            rows.add(List.of(
                    row.name(),
                    Numbers.rounded(row.measured().value(), 6),
                    Numbers.rounded(row.expected().value(), 6),
                    Numbers.rounded(row.error(), 2),
                    String.format(Locale.ROOT, "%.2f", row.pull()),
                    row.limit() == Comparison.STATISTICAL ? "-" : Numbers.rounded(100 * row.limit(), 2) + "%",
                    row.passed() ? "ok" : "FAILED"));
        }
        return rows;
    }
}
