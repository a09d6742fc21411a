//! The colours of every figure, plot and page.

use std::fmt;

use lowbound_reductions::Player;

/// Red, green and blue. It prints as CSS writes it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colour(pub(crate) [u8; 3]);

const fn hex(number: u32) -> Colour {
    let [_, levels @ ..] = number.to_be_bytes();
    Colour(levels)
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

/// Text.
pub(crate) const INK: Colour = hex(0x1c2430);
/// Fixed edges, axes and secondary text.
pub(crate) const SLATE: Colour = hex(0x56606e);
/// Lighter greys, for a chart's second and third bound.
pub(crate) const ASH: Colour = hex(0x7d8794);
pub(crate) const MIST: Colour = hex(0xb3bac4);
/// Grid lines.
pub(crate) const RULE: Colour = hex(0xe2e6eb);
/// A clique's region.
pub(crate) const SHADE: Colour = hex(0xe7ebf0);
/// The highlighter under a witness.
pub(crate) const GLOW: Colour = hex(0xffe566);
/// The rim of the highlighter, which sets it off from pale and orange things, and in greyscale.
pub(crate) const GLOW_RIM: Colour = hex(0x9c8400);
pub(crate) const PAPER: Colour = hex(0xffffff);

/// One colour in three strengths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hue {
    pub(crate) line: Colour,
    /// Light enough to write on.
    pub(crate) fill: Colour,
    /// Dark enough to write with.
    pub(crate) text: Colour,
}

/// After Paul Tol's colour-blind-safe schemes, with dark and light lines taking turns so that
/// neighbours differ in greyscale too.
pub(crate) const HUES: [Hue; 8] = [
    Hue { line: hex(0x004488), fill: hex(0xbdd5ee), text: hex(0x004488) },
    Hue { line: hex(0xe08a12), fill: hex(0xfff3dc), text: hex(0x965400) },
    Hue { line: hex(0xa83a54), fill: hex(0xf3cfd7), text: hex(0xa03049) },
    Hue { line: hex(0x4db8a4), fill: hex(0xe3f6f1), text: hex(0x16705f) },
    Hue { line: hex(0x3d1a66), fill: hex(0xcfc0e4), text: hex(0x3d1a66) },
    Hue { line: hex(0x8c8c26), fill: hex(0xf1f1cf), text: hex(0x66660f) },
    Hue { line: hex(0x11632e), fill: hex(0xc2e2cb), text: hex(0x11632e) },
    Hue { line: hex(0x6fbfe8), fill: hex(0xebf7fd), text: hex(0x1b6a93) },
];

pub(crate) fn hue_of(player: Player) -> Hue {
    HUES[player.index() % HUES.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The contrast ratio of the Web Content Accessibility Guidelines, which ignores hue.
    fn contrast(a: Colour, b: Colour) -> f64 {
        let [a, b] = [a, b].map(|colour| {
            let linear = |i: usize| ((f64::from(colour.0[i]) / 255.0 + 0.055) / 1.055).powf(2.4);
            0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2) + 0.05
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
