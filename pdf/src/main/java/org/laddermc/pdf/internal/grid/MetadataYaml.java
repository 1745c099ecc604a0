package org.laddermc.pdf.internal.grid;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;
import org.laddermc.pdf.internal.grid.Metadata.Entry;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** The YAML form of {@link Metadata}: a map of values and lists, in which the last of a repeated key holds. */
public final class MetadataYaml {
    /** The line that ends a header and each subgrid. */
    static final String SEPARATOR = "---";

    private static final int MAX_CHARACTERS = 1 << 20;
    private static final int MAX_DEPTH = 20;
    private static final Pattern PLAIN = Pattern.compile("-?[\\w.][\\w.+-]*");

    private final String file;
    private final Iterator<Event> events;

    private MetadataYaml(String file, String text) {
        this.file = file;
        events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    }

    /** Reads an {@code .info} file. */
    public static Metadata readInfo(LineReader lines) {
        return read(lines, false);
    }

    /** Reads a member's header, and the separator after it. */
    static Metadata readHeader(LineReader lines) {
        return read(lines, true);
    }

    /** Returns the lines that say the same. */
    public static String write(Metadata metadata) {
        StringBuilder text = new StringBuilder();
        metadata.entries().forEach((key, entry) -> {
            String items = entry.items().stream().map(MetadataYaml::scalar).collect(Collectors.joining(", "));
            text.append(scalar(key)).append(": ").append(entry.isList() ? "[" + items + "]" : items);
            text.append('\n');
        });
        return text.toString();
    }

    static boolean isSeparator(LineReader lines) {
        return lines.startsWith(SEPARATOR) && lines.line().strip().equals(SEPARATOR);
    }

    private static String scalar(String value) {
        if (PLAIN.matcher(value).matches()) {
            return value;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    private static Metadata read(LineReader lines, boolean isHeader) {
        StringBuilder text = new StringBuilder();
        boolean mayEnd = isHeader;
        boolean ended = false;
        while (!ended && lines.next()) {
            boolean separator = isSeparator(lines);
            // An .info file may open with the separator, as YAML documents often do.
            ended = separator && mayEnd;
            mayEnd |= lines.hasToken() && lines.peek() != '#';
            text.append(separator ? "" : lines.line().replace('\t', ' ')).append('\n');
            if (text.length() > MAX_CHARACTERS) {
                throw lines.error("the keys and values go on past the limit of 1 MiB");
            }
        }
        if (isHeader && !ended) {
            throw lines.error("the file ends before the --- that closes a member's header");
        }
        try {
            return new MetadataYaml(lines.file(), text.toString()).document();
        } catch (MarkedYamlEngineException e) {
            long line =
                    e.getContextMark().or(e::getProblemMark).map(Mark::getLine).orElse(0) + 1L;
            throw InputException.at(lines.file(), line, "is not valid YAML: " + firstLine(e.getProblem()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException(
                    lines.file() + ": is not valid YAML: " + firstLine(String.valueOf(e.getMessage())), e);
        }
    }

    private static String firstLine(String message) {
        return message.lines().findFirst().orElse("").replaceAll("\\p{Cc}", "?");
    }

    private Metadata document() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Event event = events.next();
        while (event.getEventId() == Event.ID.StreamStart || event.getEventId() == Event.ID.DocumentStart) {
            event = events.next();
        }
        if (event.getEventId() == Event.ID.StreamEnd) {
            return new Metadata(file, entries);
        }
        if (event.getEventId() != Event.ID.MappingStart) {
            throw InputException.at(file, line(event), "expected lines of the form 'Key: value'");
        }
        for (event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(event instanceof ScalarEvent key)) {
                throw InputException.at(file, line(event), "expected a key");
            }
            entries.put(key.getValue(), value(line(key)));
        }
        // Reaching the end finds text that the map left over.
        events.forEachRemaining(ignored -> {});
        return new Metadata(file, entries);
    }

    /** Nested collections, which no key that we use has, are flattened. */
    private Entry value(long line) {
        List<String> items = new ArrayList<>();
        boolean isList = false;
        int depth = 0;
        do {
            Event event = events.next();
            if (event instanceof ScalarEvent scalar) {
                items.add(scalar.getValue());
            } else if (event instanceof CollectionEndEvent) {
                depth--;
            } else if (!(event instanceof CollectionStartEvent)) {
                throw InputException.at(file, line(event), "YAML aliases are not supported; write the value out");
            } else if (++depth > MAX_DEPTH) {
                throw InputException.at(file, line(event), "is nested deeper than the limit of " + MAX_DEPTH);
            }
            isList |= depth > 0;
        } while (depth > 0);
        return new Entry(items, isList, file, line);
    }

    private static long line(Event event) {
        return event.getStartMark().map(Mark::getLine).orElse(0) + 1L;
    }
}
