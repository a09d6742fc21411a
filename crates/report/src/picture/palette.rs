//! The colours of every figure, plot and page.

use lowbound_reductions::Player;

/// Text.
pub(crate) const INK: &str = "#1c2430";
/// Fixed edges, axes and secondary text.
pub(crate) const SLATE: &str = "#56606e";
/// Grid lines.
pub(crate) const RULE: &str = "#e2e6eb";
/// A clique's region.
pub(crate) const SHADE: &str = "#dde2e9";
/// The highlighter under a witness.
pub(crate) const GLOW: &str = "#ffe566";
pub(crate) const PAPER: &str = "#ffffff";

/// One colour in three strengths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hue {
    pub(crate) line: &'static str,
    /// Light enough to write on.
    pub(crate) fill: &'static str,
    /// Dark enough to write with.
    pub(crate) text: &'static str,
}

/// After Paul Tol's colour-blind-safe schemes, with dark and light lines taking turns so that
/// neighbours differ in greyscale too.
pub(crate) const HUES: [Hue; 8] = [
    Hue { line: "#004488", fill: "#bdd5ee", text: "#004488" },
    Hue { line: "#e08a12", fill: "#fff3dc", text: "#965400" },
    Hue { line: "#a83a54", fill: "#f3cfd7", text: "#a03049" },
    Hue { line: "#4db8a4", fill: "#e3f6f1", text: "#16705f" },
    Hue { line: "#3d1a66", fill: "#cfc0e4", text: "#3d1a66" },
    Hue { line: "#8c8c26", fill: "#f1f1cf", text: "#66660f" },
    Hue { line: "#11632e", fill: "#c2e2cb", text: "#11632e" },
    Hue { line: "#6fbfe8", fill: "#ebf7fd", text: "#1b6a93" },
];

pub(crate) fn hue_of(player: Player) -> Hue {
    HUES[player.index() % HUES.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The contrast ratio of the Web Content Accessibility Guidelines, which ignores hue.
    fn contrast(a: &str, b: &str) -> f64 {
        let [a, b] = [a, b].map(|colour| {
            let channel = |i| f64::from(u8::from_str_radix(&colour[i..i + 2], 16).unwrap()) / 255.0;
            let linear = |i| ((channel(i) + 0.055) / 1.055).powf(2.4);
            0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5) + 0.05
        });
        a.max(b) / a.min(b)
    }

    #[test]
    fn neighbouring_players_differ_in_greyscale_and_their_text_is_legible() {
        assert!(HUES.windows(2).all(|pair| contrast(pair[0].line, pair[1].line) > 2.0));
        assert!(
            HUES.iter().all(|hue| contrast(hue.text, PAPER).min(contrast(INK, hue.fill)) > 4.5)
        );
    }
}
