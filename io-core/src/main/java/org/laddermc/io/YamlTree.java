package org.laddermc.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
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

/** Reads YAML into nodes that remember their lines. Scalars stay text, since each reader knows its own types. */
public final class YamlTree {
    private final Iterator<Event> events;
    private final Limits limits;
    private final IntFunction<String> place;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int line = 1;

    /**
     * What a text may hold.
     *
     * @param values the most nodes, with those that aliases stand for
     */
    public record Limits(int depth, int values, boolean aliases) {}

    /** A value. */
    public sealed interface Node {
        /** Returns the line on which it starts, from 1. */
        int line();
    }

    /** A text, which is plain if it has no quotes. */
    public record Scalar(String text, boolean plain, int line) implements Node {}

    /** A list. */
    public record Sequence(List<Node> items, int line) implements Node {}

    /** A map, in the text's order and with any repeated keys. */
    public record Mapping(List<Map.Entry<Node, Node>> entries, int line) implements Node {}

    private record Anchored(Node node, int values) {}

    private YamlTree(String text, Limits limits, IntFunction<String> place) {
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(text).iterator();
        this.limits = limits;
        this.place = place;
    }

    /** Returns the documents of a text whose lines end in LF; {@code place} names a line in messages. */
    public static List<Node> read(String raw, Limits limits, IntFunction<String> place) {
        // YAML forbids tabs in indentation.
        String text = raw.replace("\t", "    ");
        YamlTree tree = new YamlTree(text, limits, place);
        try {
            return tree.documents();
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

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        while (events.hasNext()) {
            if (next().getEventId() == Event.ID.DocumentStart) {
                documents.add(node(next(), 0));
            }
        }
        return documents;
    }

    private Node node(Event event, int depth) {
        if (depth > limits.depth()) {
            throw error("nested more deeply than the limit of " + limits.depth() + " levels");
        }
        if (event instanceof AliasEvent alias) {
            return anchored(alias.getAlias().getValue());
        }
        int before = values;
        count(1);
        Node node = event instanceof ScalarEvent scalar
                ? new Scalar(scalar.getValue(), scalar.isPlain(), line)
                : event.getEventId() == Event.ID.SequenceStart ? sequence(depth) : mapping(depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private Node anchored(String name) {
        if (!limits.aliases()) {
            throw error("YAML aliases are not supported; write the value out");
        }
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw error("the alias *" + name + " has no anchor before it");
        }
        count(anchored.values());
        return anchored.node();
    }

    private Sequence sequence(int depth) {
        int first = line;
        List<Node> items = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            items.add(node(event, depth + 1));
        }
        return new Sequence(items, first);
    }

    private Mapping mapping(int depth) {
        int first = line;
        List<Map.Entry<Node, Node>> entries = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            entries.add(Map.entry(node(event, depth + 1), node(next(), depth + 1)));
        }
        return new Mapping(entries, first);
    }

    private void count(int more) {
        values += more;
        if (values > limits.values()) {
            throw error("more than the limit of " + limits.values() + " values, with those that aliases stand for");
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
