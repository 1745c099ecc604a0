package org.laddermc.io.hepmc;

/** The names of our own attributes, and the escapes that keep an attribute's text on one line. */
final class Attributes {
    static final String CARD = "laddermc_card";
    static final String WEIGHT_NAMES = "weight_names";
    static final String LHE_INIT = "lhe_init";
    static final String LHE_HEADER = "lhe_header_";
    static final String NEEDS_SHOWER = "needs_shower";

    static final String HARD_PROCESS = "hard_process";
    static final String LADDERS = "ladders";
    static final String LHE_LINKS = "lhe_links";
    static final String LHE_ATTRIBUTES = "lhe_attributes";
    static final String LHE_TRAILER = "lhe_trailer";

    static final String SHOWER_SCALE = "shower_scale";
    static final String LIFETIME = "lifetime";
    static final String SPIN = "spin";

    private Attributes() {}

    static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n", "\\|");
    }

    static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\\' && i + 1 < text.length()) {
                i++;
                character = text.charAt(i) == '|' ? '\n' : text.charAt(i);
            }
            plain.append(character);
        }
        return plain.toString();
    }
}
