//! The papers, and references into them.

use std::fmt;

/// One of the papers that lowbound implements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Paper {
    /// Oostveen and van Leeuwen, on diameter and connectivity.
    Oostveen,
    /// Shih, Tsai, Tsai and Wu, on subgraph finding.
    Shih,
    /// Braverman, Liu, Singh, Vinodchandran and Yang, on CLIQUE-GAP.
    Braverman,
    /// Chakrabarti and Ghosh, on streaming verification.
    Chakrabarti,
    /// Fraigniaud, Montealegre, Olivetti, Rapaport and Todinca, on CONGEST.
    Fraigniaud,
}

impl Paper {
    /// Every paper.
    pub const ALL: &[Paper] =
        &[Paper::Oostveen, Paper::Shih, Paper::Braverman, Paper::Chakrabarti, Paper::Fraigniaud];

    /// The authors, as a running text names them.
    pub fn authors(self) -> &'static str {
        match self {
            Paper::Oostveen => "Oostveen and van Leeuwen",
            Paper::Shih => "Shih et al.",
            Paper::Braverman => "Braverman et al.",
            Paper::Chakrabarti => "Chakrabarti and Ghosh",
            Paper::Fraigniaud => "Fraigniaud et al.",
        }
    }

    /// The full reference.
    pub fn citation(self) -> &'static str {
        match self {
            Paper::Oostveen => {
                "J. J. Oostveen and E. J. van Leeuwen. Parameterized Complexity of Streaming \
                 Diameter and Connectivity Problems. doi:10.1007/s00453-024-01246-z"
            }
            Paper::Shih => {
                "Y.-S. Shih, M.-T. Tsai, Y.-C. Tsai and Y.-S. Wu. Space Complexity Dichotomies for \
                 Subgraph Finding Problems in the Streaming Model."
            }
            Paper::Braverman => {
                "V. Braverman, Z. Liu, T. Singh, N. V. Vinodchandran and L. F. Yang. New Bounds for \
                 the CLIQUE-GAP Problem Using Graph Decomposition Theory. Springer, 2017."
            }
            Paper::Chakrabarti => {
                "A. Chakrabarti and P. Ghosh. Streaming Verification of Graph Computations via Graph \
                 Structure. doi:10.4230/LIPIcs.APPROX-RANDOM.2019.70"
            }
            Paper::Fraigniaud => {
                "P. Fraigniaud, P. Montealegre, D. Olivetti, I. Rapaport and I. Todinca. \
                 Distributed Subgraph Detection."
            }
        }
    }

    /// A result of this paper, such as `Theorem 21`.
    pub const fn at(self, result: &'static str) -> Source {
        Source { paper: self, result }
    }
}

/// A numbered result in a paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// The paper.
    pub paper: Paper,
    /// The result, such as `Theorem 21`.
    pub result: &'static str,
}

impl Source {
    /// Whether this reference, which may name several results, names `other`.
    #[doc(hidden)]
    pub fn cites(self, other: Source) -> bool {
        let mut after = self.result.split(other.result).skip(1);
        self.paper == other.paper
            && after.any(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {}", self.paper.authors(), self.result)
    }
}
