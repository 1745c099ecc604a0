package org.laddermc.analysis.card;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.laddermc.analysis.card.Term.Momentum;
import org.laddermc.analysis.card.Term.Scalar;
import org.laddermc.io.Failures;
import org.laddermc.io.Spelling;

/**
 * Turns an expression into a {@link Term}, by recursive descent and with Python's order of operators. Every mistake
 * shows here, before the first event. A comparison with a number that an event lacks is false.
 */
final class Parser {
    private static final int MAX_DEPTH = 50;
    private static final Map<String, Comparison> COMPARISONS = Map.of(
            "<",
            (a, b) -> a < b,
            "<=",
            (a, b) -> a <= b,
            ">",
            (a, b) -> a > b,
            ">=",
            (a, b) -> a >= b,
            "==",
            (a, b) -> a == b,
            "!=",
            (a, b) -> a < b || a > b);

    private final Tokens tokens;
    private final Quantities quantities;
    private final Set<String> used;
    private int depth;

    private interface Comparison {
        boolean holds(double a, double b);
    }

    /** Prepares to read; the names of the quantities that it meets are added to {@code used}. */
    Parser(Tokens tokens, Quantities quantities, Set<String> used) {
        this.tokens = tokens;
        this.quantities = quantities;
        this.used = used;
    }

    Scalar wholeNumber() {
        return number(this::whole);
    }

    Scalar wholeCondition() {
        return condition(0, whole());
    }

    private Term whole() {
        Term term = either();
        if (tokens.peek().equals("=")) {
            throw tokens.error(tokens.position(), "a comparison is written ==");
        }
        if (!tokens.peek().isEmpty()) {
            throw tokens.expected("an operator");
        }
        return term;
    }

    private Term either() {
        return joined("or", () -> joined("and", this::negation));
    }

    private Term joined(String word, Supplier<Term> part) {
        int start = tokens.position();
        Term term = part.get();
        while (tokens.take(word)) {
            Scalar a = condition(start, term);
            Scalar b = condition(tokens.position(), part.get());
            term = word.equals("or")
                    ? Scalar.when(event -> a.in(event) > 0 || b.in(event) > 0)
                    : Scalar.when(event -> a.in(event) > 0 && b.in(event) > 0);
        }
        return term;
    }

    private Term negation() {
        if (!tokens.take("not")) {
            return comparison();
        }
        Scalar a = condition(tokens.position(), negation());
        return Scalar.when(event -> a.in(event) == 0);
    }

    private Term comparison() {
        int start = tokens.position();
        Term left = sum();
        Scalar chain = null;
        for (Comparison next = COMPARISONS.get(tokens.peek()); next != null; next = COMPARISONS.get(tokens.peek())) {
            tokens.take();
            Comparison test = next;
            Scalar a = number(start, left);
            Scalar b = number(this::sum);
            Scalar before = chain;
            chain = Scalar.when(
                    event -> (before == null || before.in(event) > 0) && test.holds(a.in(event), b.in(event)));
            left = b;
        }
        return chain != null ? chain : left;
    }

    private Term sum() {
        int start = tokens.position();
        Term term = product();
        while (tokens.peek().equals("+") || tokens.peek().equals("-")) {
            boolean plus = tokens.take().equals("+");
            int second = tokens.position();
            Term other = product();
            term = term instanceof Momentum a && other instanceof Momentum b
                    ? Functions.sum(a, b, plus)
                    : Functions.combine(
                            plus ? Double::sum : (x, y) -> x - y, number(start, term), number(second, other), true);
        }
        return term;
    }

    private Term product() {
        int start = tokens.position();
        Term term = signed();
        while (tokens.peek().equals("*") || tokens.peek().equals("/")) {
            DoubleBinaryOperator operator = tokens.take().equals("*") ? (x, y) -> x * y : (x, y) -> x / y;
            term = Functions.combine(operator, number(start, term), number(this::signed), false);
        }
        return term;
    }

    private Term signed() {
        int start = tokens.position();
        if (++depth > MAX_DEPTH) {
            throw tokens.error(start, "is nested more deeply than the limit of " + MAX_DEPTH + " levels");
        }
        Term term;
        if (tokens.take("-")) {
            Scalar x = number(this::signed);
            term = new Scalar(event -> -x.in(event), false, x.symbol().isEmpty() ? "" : "-" + x.symbol(), x.unit());
        } else if (tokens.take("+")) {
            term = number(this::signed);
        } else {
            term = members(atom());
            if (tokens.take("^")) {
                term = Functions.combine(Functions::power, number(start, term), number(this::signed), false);
            }
        }
        depth--;
        return term;
    }

    private Term members(Term first) {
        Term term = first;
        while (tokens.take(".")) {
            if (!(term instanceof Momentum momentum)) {
                throw tokens.error(tokens.position() - 1, "only a momentum has properties, and this is a number");
            }
            Map<String, Term> members = Quantities.members(momentum);
            if (!tokens.atName()) {
                throw tokens.expected("a property such as pt");
            }
            int start = tokens.position();
            String name = tokens.take();
            term = members.get(name);
            if (term == null) {
                throw unknown(start, "this momentum has no property", name, members.keySet());
            }
        }
        return term;
    }

    private Term atom() {
        int start = tokens.position();
        if (tokens.atNumber()) {
            BigDecimal digits = literal(start, tokens.take());
            int power = tokens.take("tev") ? 3 : 0;
            String unit = power > 0 || tokens.take("gev") ? "GeV" : "";
            double value = digits.scaleByPowerOfTen(power).doubleValue();
            return new Scalar(event -> value, false, "", unit);
        }
        if (tokens.take("(")) {
            Term inside = either();
            close();
            return inside;
        }
        if (tokens.peek().equals("|")) {
            throw tokens.error(start, "an absolute value is written abs(...)");
        }
        if (!tokens.atName()) {
            throw tokens.expected("a number, a name or a bracket");
        }
        String name = tokens.take();
        if (tokens.take("(")) {
            return call(start, name);
        }
        Term term = quantities.terms().get(name);
        if (term == null) {
            if (quantities.terms().get("boson") instanceof Momentum boson
                    && Quantities.members(boson).containsKey(name)) {
                throw tokens.error(start, name + " is a property of a momentum; did you mean boson." + name + "?");
            }
            throw unknown(
                    start, "there is no quantity", name, quantities.terms().keySet());
        }
        used.add(name);
        return term;
    }

    private BigDecimal literal(int start, String text) {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw tokens.error(start, "this number is too large");
        }
        return BigDecimal.valueOf(value);
    }

    private Term call(int start, String name) {
        if (!Functions.names().contains(name)) {
            throw unknown(start, "there is no function", name, Functions.names());
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(either());
        } while (tokens.take(","));
        close();
        return Functions.call(name, arguments)
                .orElseThrow(() -> tokens.error(start, name + " takes " + Functions.takes(name)));
    }

    private void close() {
        if (!tokens.take(")")) {
            throw tokens.expected("a closing bracket");
        }
    }

    private Scalar number(Supplier<Term> part) {
        return number(tokens.position(), part.get());
    }

    private Scalar number(int start, Term term) {
        if (term instanceof Scalar scalar) {
            return scalar;
        }
        throw tokens.error(start, "expected a number, but this is a momentum; add a property such as .pt or .mass");
    }

    private Scalar condition(int start, Term term) {
        if (term instanceof Scalar scalar && scalar.condition()) {
            return scalar;
        }
        throw tokens.error(start, "expected a condition, such as lepton.pt > 25");
    }

    private BadDefinition unknown(int start, String problem, String name, Collection<String> known) {
        return tokens.error(
                start,
                problem + " " + Failures.quote(name) + "; did you mean " + Spelling.nearest(name, known)
                        + "? 'laddermc quantities' lists them");
    }
}
