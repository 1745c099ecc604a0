package org.laddermc.run.card;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.laddermc.io.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into texts, lists and maps, within limits. Scalars stay text, since each setting knows its own type. Maps
 * are from {@link Key}s, which remember their lines.
 */
final class YamlTree {
    static final int MAX_DEPTH = 16;
    static final int MAX_VALUES = 10_000;
    private static final Pattern NAME = Pattern.compile("[^\\p{Cc}\\v]{1,100}");

    private final Iterator<Event> events;
    private final IntFunction<String> place;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int line = 1;

    /** The key of a map, in lower case. */
    record Key(String name, int line, int position) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Anchored(Object value, int values) {}

    private YamlTree(String text, IntFunction<String> place) {
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(text).iterator();
        this.place = place;
    }

    /** Returns the one document of a text, or empty text for none; {@code place} names a line in messages. */
    static Object read(String raw, IntFunction<String> place) {
        // YAML forbids tabs in indentation, and takes the no-break spaces of copied text for letters.
        String text = raw.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\t", "    ")
                .replace('\u00a0', ' ');
        YamlTree tree = new YamlTree(text, place);
        try {
            return tree.document();
        } catch (MarkedYamlEngineException e) {
            tree.line = lineOf(e.getProblemMark(), tree.line);
            int start = lineOf(e.getContextMark(), tree.line);
            String context = start == tree.line ? "" : ", " + e.getContext() + " from line " + start;
            String tabs = raw.contains("\n\t") ? "; some lines are indented with tabs, which count as 4 spaces" : "";
            throw tree.error("not valid YAML: " + e.getProblem() + context + tabs);
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            tree.line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
            throw tree.error("not a text file: it has the character with code " + e.getCodePoint());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw tree.error("not valid YAML: " + e.getMessage());
        }
    }

    private Object document() {
        Object document = "";
        while (events.hasNext()) {
            if (next().getEventId() == Event.ID.DocumentStart) {
                Object another = value(next(), 0);
                if (!document.equals("") && !another.equals("")) {
                    throw error("a card is one YAML document, but this is a second");
                }
                document = another.equals("") ? document : another;
            }
        }
        return document;
    }

    private Object value(Event event, int depth) {
        if (depth > MAX_DEPTH) {
            throw error("nested more deeply than the limit of " + MAX_DEPTH + " levels");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw error("the alias *" + alias.getAlias() + " has no anchor before it");
            }
            count(anchored.values());
            return anchored.value();
        }
        int before = values;
        count(1);
        Object value = event instanceof ScalarEvent scalar
                ? text(scalar)
                : event.getEventId() == Event.ID.SequenceStart ? list(depth) : map(depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(value, values - before)));
        return value;
    }

    private String text(ScalarEvent scalar) {
        String text = scalar.getValue();
        if (text.indexOf('\ufffd') >= 0) {
            throw error("this text is neither UTF-8 nor UTF-16; save the card as UTF-8");
        }
        return scalar.isPlain() && (text.equals("~") || text.equalsIgnoreCase("null")) ? "" : text;
    }

    private List<Object> list(int depth) {
        List<Object> list = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            list.add(value(event, depth + 1));
        }
        return list;
    }

    private Map<Key, Object> map(int depth) {
        Map<Key, Object> map = new LinkedHashMap<>();
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            if (!(value(event, depth + 1) instanceof String name)
                    || !NAME.matcher(name).matches()) {
                throw error("expected the name of a setting before the colon");
            }
            map.put(new Key(name.strip().toLowerCase(Locale.ROOT), line, map.size()), value(next(), depth + 1));
        }
        return map;
    }

    private void count(int more) {
        values += more;
        if (values > MAX_VALUES) {
            throw error("more than the limit of " + MAX_VALUES + " values, with those that aliases stand for");
        }
    }

    private Event next() {
        Event event = events.next();
        line = lineOf(event.getStartMark(), line);
        return event;
    }

    private static int lineOf(Optional<Mark> mark, int otherwise) {
        return mark.map(at -> at.getLine() + 1).orElse(otherwise);
    }

    private InputException error(String cause) {
        return new InputException(place.apply(line) + ": " + cause.replaceAll("\\R|\\p{Cc}", " "));
    }
}
