package org.laddermc.histo.latex;

import java.util.HashMap;
import java.util.Map;

/** LaTeX's names for characters. */
final class Symbols {
    /** Names that ROOT knows too. */
    private static final String SHARED = """
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω
            Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
            pm ± mp ∓ times × cdot · leq ≤ geq ≥ neq ≠ approx ≈ sim ∼ equiv ≡ propto ∝ in ∈ otimes ⊗ oplus ⊕
            rightarrow → leftarrow ← leftrightarrow ↔ Rightarrow ⇒ perp ⊥ parallel ∥ infty ∞ partial ∂ nabla ∇
            sum ∑ int ∫ circ ° dagger † hbar ħ""";

    private static final String OTHERS = """
            ell ℓ to → longrightarrow → le ≤ leqslant ≤ ge ≥ geqslant ≥ ne ≠ lt < gt > ll ≪ gg ≫ simeq ≃ lesssim ≲
            gtrsim ≳ langle ⟨ rangle ⟩ ast * star * prime ′ bot ⊥ vert | lvert | rvert | mid | Vert ‖ ldots … dots …
            cdots … degree ° textmu μ upmu μ backslash \\ lbrace { rbrace } GeV GeV TeV TeV MeV MeV""";

    private static final Map<String, String> CHARACTERS = pairs(SHARED + " " + OTHERS, 0);
    private static final Map<String, String> ROOT_NAMES = pairs(SHARED + " LT ⟨ GT ⟩", 1);

    private Symbols() {}

    private static Map<String, String> pairs(String table, int key) {
        String[] words = table.split("\\s+", -1);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i + key], words[i + 1 - key]);
        }
        return Map.copyOf(pairs);
    }

    /** Returns the character of a name, or the empty string. */
    static String character(String name) {
        return CHARACTERS.getOrDefault(name, "");
    }

    /** Returns ROOT's name for a character, or the empty string. */
    static String rootName(String character) {
        return ROOT_NAMES.getOrDefault(character, "");
    }
}
