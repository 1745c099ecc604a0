package org.laddermc.report;

import org.laddermc.histo.conventions.RivetNames;

/** What Rivet's paths say: {@code /REF/ANALYSIS:OPTION=1/name}. */
final class Paths {
    private static final String REF = "/REF";

    private Paths() {}

    static boolean isData(String path) {
        return path.startsWith(REF + "/");
    }

    /** Working objects lie in a folder TMP or have a name that starts with an underscore. */
    static boolean isShown(String path) {
        return !path.contains("/_") && !path.contains("/TMP/");
    }

    static String withoutRef(String path) {
        return isData(path) ? path.substring(REF.length()) : path;
    }

    /** Returns the path without {@code /REF}, and with our name for an analysis that Rivet 4 calls otherwise. */
    static String ours(String path) {
        String plain = withoutRef(path);
        String analysis = analysis(plain);
        return "/" + RivetNames.ours(analysis) + plain.substring(1 + analysis.length());
    }

    static String withoutOptions(String path) {
        return path.replaceFirst("^(/[^/:]*):[^/]*/", "$1/");
    }

    /** Returns the analysis with its options, or the empty string for a path without a folder. */
    static String folder(String path) {
        return path.substring(1, Math.max(1, path.indexOf('/', 1)));
    }

    static String analysis(String path) {
        return folder(withoutOptions(path));
    }

    static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
