package org.laddermc.analysis.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.laddermc.io.Failures;

/** The words of an expression, to be taken one by one. Names are in lower case. */
final class Tokens {
    private static final int LONGEST = 1000;
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|[A-Za-z_]\\w*|[<>=!]=|&&|\\|\\||\\*\\*|\\S");
    private static final Map<String, String> SPELLINGS = Map.of(
            "&&", "and", "||", "or", "!", "not", "**", "^", "−", "-", "≤", "<=", "≥", ">=", "flavor", "flavour", "m",
            "mass");

    private final String key;
    private final String text;
    private final List<String> words = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private int next;

    /** Splits a text; {@code key} is what messages call it. */
    Tokens(String key, String text) {
        this.key = key;
        this.text = text.replaceAll("\\s", " ");
        if (text.length() > LONGEST) {
            throw new BadDefinition(key, "is longer than the limit of " + LONGEST + " characters");
        }
        TOKEN.matcher(this.text).results().forEach(token -> {
            String word = token.group().toLowerCase(Locale.ROOT);
            words.add(SPELLINGS.getOrDefault(word, word));
            starts.add(token.start());
        });
        words.add("");
        starts.add(text.length());
    }

    /** Returns the next word, which is empty at the end. */
    String peek() {
        return words.get(next);
    }

    String take() {
        String word = peek();
        next = Math.min(next + 1, words.size() - 1);
        return word;
    }

    boolean take(String word) {
        boolean found = peek().equals(word);
        if (found) {
            take();
        }
        return found;
    }

    boolean atNumber() {
        return NUMBER.matcher(peek()).matches();
    }

    boolean atName() {
        return peek().matches("[a-z_]\\w*");
    }

    int position() {
        return next;
    }

    /** Returns a form that does not depend on spaces, letter case or the spelling of operators. */
    String plain() {
        return String.join(" ", words)
                .strip()
                .replace(" . ", ".")
                .replaceAll(" (?=[,)])|(?<=\\() ", "")
                .replaceAll("(?<=\\w)(?<!\\b(and|or|not)) \\(", "(");
    }

    BadDefinition expected(String what) {
        return error(
                next, "expected " + what + ", but found " + (peek().isEmpty() ? "the end" : Failures.quote(peek())));
    }

    /** Returns an exception that shows the expression, and marks the word at a position. */
    BadDefinition error(int position, String cause) {
        return new BadDefinition(key, cause + "\n    " + text + "\n    " + " ".repeat(starts.get(position)) + "^");
    }
}
