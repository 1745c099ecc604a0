package org.laddermc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The title of a figure, and below it the lines that say what was simulated and selected. */
record Heading(String title, List<String> lines) {
    private static final double SIZE = 12.5;
    private static final int LINE = 17;
    private static final double LEFT = 14;
    private static final double ROOM = Figure.WIDTH - 2 * LEFT;
    private static final int MOST_LINES = 12;

    /** Returns this with more lines. Each group of facts starts a line, and goes on in the next where it must. */
    Heading with(List<List<String>> groups) {
        List<String> all = new ArrayList<>(lines);
        for (List<String> facts : groups) {
            int first = all.size();
            for (String fact : facts) {
                String longer = all.size() == first ? "" : all.get(all.size() - 1) + ",  " + fact;
                if (!longer.isEmpty() && SIZE * Lettering.of(longer).width() <= ROOM) {
                    all.set(all.size() - 1, longer);
                } else {
                    all.add(fact);
                }
            }
        }
        return new Heading(
                title,
                all.size() <= MOST_LINES
                        ? all
                        : Stream.concat(all.stream().limit(MOST_LINES - 1), Stream.of("…"))
                                .toList());
    }

    int height() {
        return 36 + (lines.isEmpty() ? 0 : 5 + LINE * lines.size());
    }

    /** Draws it; a title alone starts at {@code left}. */
    void draw(Canvas canvas, double left) {
        double start = lines.isEmpty() ? left : LEFT;
        canvas.text(title, start, 24, Canvas.Anchor.START, 16, Figure.WIDTH - 10 - start);
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), start, 43 + LINE * i, Canvas.Anchor.START, SIZE, ROOM);
        }
    }
}
