package org.laddermc.io;

/** Keeps users' text as text in XML and HTML. */
public final class Xml {
    private static final int REPLACEMENT = 0xfffd;

    private Xml() {}

    /** Escapes the content of an element. Characters that XML forbids become U+FFFD. */
    public static String text(String text) {
        return escape(text, false);
    }

    /** Escapes the value of an attribute, for either kind of quote. It is also safe as the content of an element. */
    public static String attribute(String text) {
        return escape(text, true);
    }

    /** Resolves the predefined entities and character references, and leaves any other ampersand as it is. */
    public static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            int length = text.charAt(at) == '&'
                    ? text.substring(at, Math.min(at + 10, text.length())).indexOf(';')
                    : -1;
            int character = length < 0 ? -1 : entity(text.substring(at + 1, at + length));
            if (Character.isValidCodePoint(character)) {
                plain.appendCodePoint(character);
                at += length;
            } else {
                plain.append(text.charAt(at));
            }
        }
        return plain.toString();
    }

    private static int entity(String name) {
        return switch (name) {
            case "amp" -> '&';
            case "lt" -> '<';
            case "gt" -> '>';
            case "quot" -> '"';
            case "apos" -> '\'';
            default ->
                name.matches("#[0-9]+")
                        ? Integer.parseInt(name.substring(1))
                        : name.matches("#x[0-9a-fA-F]+") ? Integer.parseInt(name.substring(2), 16) : -1;
        };
    }

    private static String escape(String text, boolean attribute) {
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\r' -> escaped.append("&#13;");
                case '"' -> escaped.append(attribute ? "&quot;" : "\"");
                case '\'' -> escaped.append(attribute ? "&#39;" : "'");
                case '\n' -> escaped.append(attribute ? "&#10;" : "\n");
                case '\t' -> escaped.append(attribute ? "&#9;" : "\t");
                default -> escaped.appendCodePoint(allowed(character) ? character : REPLACEMENT);
            }
        }
        return escaped.toString();
    }

    private static boolean allowed(int character) {
        return (character >= ' ' && character < 0xd800)
                || (character >= 0xe000 && character <= REPLACEMENT)
                || character > 0xffff;
    }
}
