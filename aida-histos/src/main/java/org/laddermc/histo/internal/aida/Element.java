package org.laddermc.histo.internal.aida;

import java.util.List;
import java.util.Map;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;

/** An XML element with the place where it starts. AIDA keeps all its data in attributes. */
record Element(String file, long line, String name, Map<String, String> attributes, List<Element> children) {
    List<Element> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Returns the children of those children that have this name. */
    List<Element> inside(String childName) {
        return all(childName).stream().flatMap(child -> child.children.stream()).toList();
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    double number(String attribute, double otherwise) {
        return has(attribute) ? number(attribute) : otherwise;
    }

    double number(String attribute) {
        if (!has(attribute)) {
            throw error("<" + name + "> has no attribute " + attribute);
        }
        return parse(attribute, text(attribute));
    }

    double parse(String what, String text) {
        try {
            return Numbers.parseDouble(text);
        } catch (NumberFormatException e) {
            throw error("expected a number for " + what + " but found " + Failures.quote(text));
        }
    }

    int whole(String attribute, int lowest, int highest) {
        double value = number(attribute);
        if (!(value >= lowest && value <= highest && value == Math.rint(value))) {
            throw error(attribute + " must be a whole number from " + lowest + " to " + highest + ", not "
                    + Failures.quote(text(attribute)));
        }
        return (int) value;
    }

    InputException error(String cause) {
        return InputException.at(file, line, cause);
    }
}
