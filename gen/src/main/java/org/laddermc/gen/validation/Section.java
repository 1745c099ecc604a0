package org.laddermc.gen.validation;

import java.util.List;

/**
 * The results of checks that belong together.
 *
 * @param notes what is reported without being judged
 */
public record Section(String title, List<Comparison> comparisons, List<String> notes, List<Spectrum> spectra) {
    Section(String title, List<Comparison> comparisons) {
        this(title, comparisons, List.of(), List.of());
    }
}
