package org.laddermc.histo.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.laddermc.histo.latex.Piece.Marked;
import org.laddermc.histo.latex.Piece.Scripts;
import org.laddermc.histo.latex.Piece.Text;

/**
 * Reads the LaTeX of Rivet's and HEPData's titles. Only what stands between two dollar signs is mathematics, so
 * {@code MC_Z} stays as it is. Fractions are set on one line, an unknown command shows its name, and no text is
 * refused.
 */
public final class Latex {
    private static final int MAX_LENGTH = 2_000;
    private static final int MAX_DEPTH = 20;
    private static final String RELATIONS = "=<>≤≥≠≈∼≃≡∝∈→←↔⇒≪≫≲≳×";
    private static final Set<String> TEXT =
            Set.of("text", "textrm", "textsf", "textbf", "textit", "texttt", "textnormal", "mbox", "emph");
    private static final Set<String> UPRIGHT = Set.of("mathrm", "mathsf", "mathbf", "mathtt", "operatorname");
    private static final Set<String> SILENT = Set.of(
            "left",
            "right",
            "big",
            "Big",
            "bigl",
            "bigr",
            "displaystyle",
            "limits",
            "mathcal",
            "cal",
            "mathit",
            "it",
            "boldsymbol",
            "bm",
            "ensuremath",
            "small",
            "scriptsize",
            "scriptstyle",
            "xspace",
            "!");
    private static final Set<String> FUNCTIONS = Set.of("log", "ln", "sin", "cos", "tan", "cosh", "exp", "min", "max");

    private record Style(boolean math, boolean slanted, boolean script) {}

    private final String source;
    private int at;
    private int depth;

    private Latex(String source) {
        this.source = source;
    }

    /** Returns the pieces of a title; one of more than 2,000 characters is cut short. */
    public static List<Piece> parse(String title) {
        String line = title.length() > MAX_LENGTH ? title.substring(0, MAX_LENGTH) + "…" : title;
        return new Latex(line.replaceAll("\\p{Cc}", " ")).sequence(new Style(false, false, false), '\0');
    }

    /** Returns a title in plain characters, with {@code _} and {@code ^} before its scripts. */
    public static String plain(String title) {
        return plain(parse(title)).replace('\u2009', ' ');
    }

    private static String plain(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece instanceof Text run) {
                text.append(run.characters());
            } else if (piece instanceof Scripts scripts) {
                text.append(scripts.below().isEmpty() ? "" : "_" + plain(scripts.below()));
                text.append(scripts.above().isEmpty() ? "" : "^" + plain(scripts.above()));
            } else if (piece instanceof Marked marked) {
                String body = plain(marked.body());
                text.append(marked.mark().equals("sqrt") ? "√" + body : body + marked.mark());
            }
        }
        return text.toString();
    }

    private List<Piece> sequence(Style given, char end) {
        List<Piece> pieces = new ArrayList<>();
        Style style = given;
        while (at < source.length()) {
            if (source.charAt(at) == end) {
                at++;
                break;
            } else if (style.math && (take("\\rm") || take("\\bf"))) {
                style = new Style(true, false, style.script);
            } else {
                atom(style, pieces);
            }
        }
        return pieces;
    }

    private boolean take(String command) {
        int after = at + command.length();
        boolean found = source.startsWith(command, at) && (after == source.length() || !isLetter(source.charAt(after)));
        at = found ? after : at;
        return found;
    }

    private void atom(Style style, List<Piece> pieces) {
        int c = source.codePointAt(at);
        at += Character.charCount(c);
        if (++depth > MAX_DEPTH) {
            pieces.add(new Text(Character.toString(c), false));
        } else if (c == '\\') {
            command(style, pieces);
        } else if (c == '$' && !style.math && source.indexOf('$', at) >= 0) {
            pieces.addAll(sequence(new Style(true, true, style.script), '$'));
        } else if (!style.math) {
            pieces.add(new Text(c == '~' ? " " : Character.toString(c), false));
        } else if (c == '{') {
            pieces.addAll(sequence(style, '}'));
        } else if (c == '_' || c == '^') {
            script(c == '^', argument(new Style(true, style.slanted, true)), pieces);
        } else if (c != ' ') {
            character(c == '-' ? "−" : c == '\'' ? "′" : c == '~' ? " " : Character.toString(c), style, pieces);
        }
        depth--;
    }

    private static void character(String c, Style style, List<Piece> pieces) {
        boolean spaced = style.math && !style.script;
        if (spaced && RELATIONS.contains(c)) {
            pieces.add(new Text("\u2009" + c + "\u2009", false));
        } else if (spaced && c.equals(",")) {
            pieces.add(new Text(",\u2009", false));
        } else {
            char first = c.charAt(0);
            pieces.add(new Text(
                    c, style.slanted && c.length() == 1 && (isLetter(first) || (first >= 'α' && first <= 'ϵ'))));
        }
    }

    private static void script(boolean above, List<Piece> body, List<Piece> pieces) {
        int last = pieces.size() - 1;
        if (last >= 0 && pieces.get(last) instanceof Scripts s && (above ? s.above() : s.below()).isEmpty()) {
            pieces.set(last, above ? new Scripts(s.below(), body) : new Scripts(body, s.above()));
        } else {
            pieces.add(above ? new Scripts(List.of(), body) : new Scripts(body, List.of()));
        }
    }

    private List<Piece> argument(Style style) {
        while (source.startsWith(" ", at)) {
            at++;
        }
        if (source.startsWith("{", at)) {
            at++;
            return sequence(style, '}');
        }
        List<Piece> pieces = new ArrayList<>();
        if (at < source.length() && source.charAt(at) != '$') {
            atom(style, pieces);
        }
        return pieces;
    }

    private void command(Style style, List<Piece> pieces) {
        int start = at;
        while (at < source.length() && isLetter(source.charAt(at))) {
            at++;
        }
        if (at == start && at < source.length()) {
            at++;
        }
        String name = source.substring(start, at);
        switch (name) {
            case "frac", "tfrac", "dfrac" -> fraction(argument(style), argument(style), pieces);
            case "bar", "hat", "tilde", "vec", "sqrt" -> pieces.add(new Marked(name, argument(style)));
            case "overline" -> pieces.add(new Marked("bar", argument(style)));
            case "widehat", "widetilde" -> pieces.add(new Marked(name.substring(4), argument(style)));
            case "slashed", "not" -> pieces.add(new Marked("slash", argument(style)));
            case ",", ":" -> pieces.add(new Text("\u2009", false));
            case ";", " ", "\\", "quad", "qquad", "newline" -> pieces.add(new Text(" ", false));
            case "%", "$", "_", "&", "#", "{", "}", "|" -> pieces.add(new Text(name, false));
            case "pT", "pt" -> pieces.addAll(parse("$p_\\mathrm{T}$"));
            default -> named(name, style, pieces);
        }
    }

    private void named(String name, Style style, List<Piece> pieces) {
        if (!Symbols.character(name).isEmpty()) {
            character(Symbols.character(name), style, pieces);
        } else if (TEXT.contains(name) || UPRIGHT.contains(name)) {
            pieces.addAll(argument(new Style(UPRIGHT.contains(name), false, style.script)));
        } else if (FUNCTIONS.contains(name)) {
            pieces.add(new Text(
                    source.startsWith(" ", at) || source.startsWith("\\", at) ? name + "\u2009" : name, false));
        } else if (!SILENT.contains(name)) {
            pieces.add(new Text(style.math ? name : "\\" + name, false));
        }
    }

    private static void fraction(List<Piece> numerator, List<Piece> denominator, List<Piece> pieces) {
        bracketed(numerator, pieces);
        pieces.add(new Text("/", false));
        bracketed(denominator, pieces);
        pieces.add(new Text("\u2009", false));
    }

    private static void bracketed(List<Piece> term, List<Piece> pieces) {
        boolean sum = term.stream()
                .anyMatch(p -> p instanceof Text text && text.characters().matches("[+−/]"));
        pieces.add(new Text(sum ? "(" : "", false));
        pieces.addAll(term);
        pieces.add(new Text(sum ? ")" : "", false));
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
