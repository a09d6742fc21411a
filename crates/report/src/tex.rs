//! What plain pdflatex can set with no package, for the TikZ figures and the Beamer deck.

/// Each symbol, and the name of its command in maths mode.
const SYMBOLS: &str = "¬ neg ∧ wedge ∨ vee ≠ neq ≤ leq ≥ geq ∈ in ∉ notin ∞ infty × times · cdot … ldots \
    ℓ ell → rightarrow ∅ emptyset ∩ cap ∪ cup ⊆ subseteq ⊕ oplus ± pm ≈ approx √ surd ⌈ lceil ⌉ rceil \
    ⌊ lfloor ⌋ rfloor α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa \
    λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma \
    Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega";

/// The characters beyond ASCII that LaTeX's default encoding has.
const ENCODED: &str =
    "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝčćěłńňőřśšűźżžČŁŠŽœŒ–—‘’“”";

/// The name of the command that sets `c` in maths mode, without its backslash.
pub(crate) fn command_for(c: char) -> Option<&'static str> {
    SYMBOLS.split(' ').skip_while(|word| c.is_ascii() || !word.starts_with(c)).nth(1)
}

/// Whether text may hold `c` as it is, unless it means something to TeX.
pub(crate) fn is_encoded(c: char) -> bool {
    c.is_ascii() || ENCODED.contains(c)
}

/// Text that cannot end the comment that it stands in. TeX would read `^^M` as a line's end.
pub(crate) fn comment(text: &str) -> String {
    text.replace(char::is_control, " ").replace("^^", "^ ^")
}
