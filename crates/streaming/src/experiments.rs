//! The sweeps that the report draws, as plain data.

use lowbound_protocol::sweep::{Subject, Sweep};
use lowbound_reductions::catalogue;

/// What an experiment varies, and so what its plot has on the horizontal axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Varied {
    /// The peak memory is plotted against n.
    Size,
    /// The peak memory is plotted against the passes.
    Passes,
    /// The chance of success is plotted against the budget.
    Budget,
}

/// One plot.
#[derive(Clone, Debug)]
pub struct Experiment {
    /// A name for its files.
    pub id: &'static str,
    /// The heading under which it belongs, shared with its neighbours in the list.
    pub section: &'static str,
    /// Its lesson, in a line.
    pub title: &'static str,
    /// What to look at, in a sentence.
    pub sentence: &'static str,
    /// The headings of its panels, if it has several.
    pub headings: &'static [&'static str],
    /// What else a reader of the page should know.
    pub reading: &'static str,
    /// What it varies.
    pub varied: Varied,
    /// The sweeps whose rows are plotted together.
    pub sweeps: Vec<Sweep>,
}

/// The section whose plots have an easy and a hard panel, at equal passes.
pub const DICHOTOMIES: &str = "The easy side and the hard side";

/// Every experiment, section by section.
pub fn experiments() -> Vec<Experiment> {
    [dichotomies(), escapes(), passes(), wall()].concat()
}

/// A construction or a family, followed by `KEY=VALUE` parameters and perhaps a pattern. The sizes
/// double from the first to the last.
fn sweep(subject: &str, algorithms: &str, [first, last]: [usize; 2]) -> Sweep {
    let mut words = subject.split(' ');
    let name = words.next().unwrap_or_default();
    let subject = match crate::family(name) {
        Some(family) => Subject::Family(family.clone()),
        None => Subject::Gadget(catalogue::find(name).expect("a listed construction").clone()),
    };
    let algorithms = crate::find_each(algorithms).expect("listed algorithms");
    let mut sweep = Sweep::new(subject, algorithms, doubling(first, last));
    for word in words {
        sweep.settings = match word.split_once('=') {
            Some((key, value)) => sweep.settings.with_param(key, value),
            None => sweep.settings.with_pattern(word.parse().expect("a valid pattern")),
        };
    }
    sweep
}

fn doubling(first: usize, last: usize) -> Vec<usize> {
    std::iter::successors(Some(first), |n| Some(2 * n)).take_while(|&n| n <= last).collect()
}

fn with_passes(mut sweep: Sweep, passes: Vec<usize>) -> Sweep {
    sweep.passes = passes;
    sweep
}

fn by_size(section: &'static str) -> Experiment {
    let (id, title, sentence, reading) = Default::default();
    let varied = Varied::Size;
    let sweeps = Vec::new();
    Experiment { id, section, title, sentence, headings: &[], reading, varied, sweeps }
}

fn dichotomies() -> Vec<Experiment> {
    // At these sizes the densest graph without a C4 is a whole projective plane.
    let mut planes = sweep("even-cycle C4", "turan-threshold", [1, 1]);
    planes.sizes = [17, 23, 31, 43].map(|q| q * q + q + 1).into();
    vec![
        Experiment {
            id: "subgraph",
            title: "A triangle is harder to find than a 4-cycle",
            sentence: "The line on the right is both higher and steeper: n² against n√n.",
            headings: &["Easier: a 4-cycle, in one pass", "Hard: a triangle, in one pass"],
            reading: "A graph without a 4-cycle has only about n√n edges, so an algorithm may \
                      store edges until it has that many. A graph without a triangle can have n²/4.",
            sweeps: vec![planes, sweep("nonbipartite K3", "store-all", [128, 1024])],
            ..by_size(DICHOTOMIES)
        },
        Experiment {
            id: "induced",
            title: "An induced P3 is easy to find, and an induced C4 is hard",
            sentence: "The line on the left rises little faster than n, and the one on the right like n².",
            headings: &["Easy: an induced P3, in 2 passes", "Hard: an induced C4, in 2 passes"],
            reading: "A graph with no induced P3 is a union of cliques, which a few words for each \
                      vertex describe, however dense it is.",
            sweeps: vec![
                sweep("random-cluster", "induced-p3", [128, 2048]),
                with_passes(sweep("induced-c4", "gadget-optimal", [32, 512]), vec![2]),
            ],
            ..by_size(DICHOTOMIES)
        },
        Experiment {
            id: "oriented",
            title: "In one pass, a directed path of 2 arcs is easy and one of 3 arcs is hard",
            sentence: "One more arc takes the exponent from about 1 to 2.",
            headings: &[
                "Easy: a path of 2 arcs, in one pass",
                "Hard: a path of 3 arcs, in one pass",
            ],
            reading: "What counts is how many vertices of an oriented tree have arcs both in and out. \
                      With one, a sparse certificate is enough. With two, the gadget holds a square \
                      of INDEX.",
            sweeps: vec![
                sweep("random-bipartite 1>2,2>3", "core-certificate", [256, 2048]),
                sweep("two-nwo", "store-all", [128, 1024]),
            ],
            ..by_size(DICHOTOMIES)
        },
        Experiment {
            id: "diameter",
            title: "From adjacency lists, the diameter is easy with a small cover, not on trees",
            sentence: "The line on the left stays almost level, while the floor on the right rises like n.",
            headings: &["Easy: a cover of 4, in one pass", "Hard: trees, in one pass"],
            reading: "The algorithm on the left needs adjacency lists, and the floor on the right holds even \
                      for those. Vertices outside a cover that have the same neighbours are alike, so \
                      it is enough to know which kinds occur.",
            sweeps: vec![
                sweep("random-cover", "greedy-cover-diameter", [512, 32768]),
                sweep("windmill", "gadget-optimal", [128, 8192]),
            ],
            ..by_size(DICHOTOMIES)
        },
        Experiment {
            id: "connectivity",
            title: "From adjacency lists, forests and small covers are easy, and cycles are not",
            sentence: "For connectivity, the lines on the left grow like log n, and the floor on the right like n.",
            headings: &[
                "Easy: forests and covers, in one pass",
                "Hard: unions of cycles, in one pass",
            ],
            reading: "A forest needs one counter, and a small cover a few words. The cover needs \
                      adjacency lists: under vertex arrival, one of two vertices is already hard. Graphs of maximum \
                      degree 2 are already hard, and there union-find is within a logarithmic factor \
                      of the floor.",
            sweeps: vec![
                sweep("random-forest", "count-edges", [512, 32768]),
                sweep(
                    "random-cover problem=connectivity",
                    "greedy-cover-connectivity",
                    [512, 32768],
                ),
                sweep("cycles", "union-find", [64, 4096]),
            ],
            ..by_size(DICHOTOMIES)
        },
    ]
}

/// Algorithms that get under a floor by leaving its terms.
fn escapes() -> Vec<Experiment> {
    let section = "A floor binds only its own model and passes";
    let mut lists = sweep("simple-va", "cover-diameter-one-pass", [64, 16384]);
    if let Subject::Gadget(construction) = lists.subject {
        lists.subject = Subject::Unsplit(construction);
    }
    vec![
        Experiment {
            id: "simple-va",
            title: "The same graphs are easy in one model and hard in another",
            sentence: "From adjacency lists the memory is level, while under vertex arrival the floor rises like n.",
            headings: &["Adjacency lists, in one pass", "Vertex arrival, in one pass"],
            reading: "Alice and Bob cannot write these adjacency lists, since an element's list \
                      depends on both their sets. Under vertex arrival they can, so the floor holds \
                      there and under edge arrival.",
            sweeps: vec![lists, sweep("simple-va", "gadget-optimal", [64, 16384])],
            ..by_size(section)
        },
        Experiment {
            id: "oriented-passes",
            title: "A second pass makes the hard directed path easy",
            sentence: "The graphs are the same, but the floor is for one pass: with two, the exponent falls to about 1.",
            headings: &["One pass", "Two passes"],
            reading: "The floor comes from INDEX, which is hard only while Bob may not speak. A second \
                      pass lets him.",
            sweeps: vec![sweep("two-nwo", "store-all,oriented-forest", [64, 1024])],
            ..by_size(section)
        },
        Experiment {
            id: "induced-passes",
            title: "With more passes, an induced co-P3 or P4 is easy too",
            sentence: "Both exponents are near 1, although storing these dense graphs would take n² bits.",
            reading: "These two patterns join P3 on the easy side, in O(log n) and O(log² n) passes. \
                      No floor is drawn, since none of the gadgets is for them.",
            sweeps: vec![
                sweep("random-multipartite", "induced-co-p3", [64, 1024]),
                sweep("random-cograph", "cograph", [64, 1024]),
            ],
            ..by_size(section)
        },
    ]
}

fn passes() -> Vec<Experiment> {
    let by_passes = || Experiment { varied: Varied::Passes, ..by_size("Space against passes") };
    vec![
        Experiment {
            id: "split-passes",
            title: "Twice the passes, half the memory",
            sentence: "The line falls as fast as the floor, and stays within a factor of about 2 of it.",
            reading: "A split graph is connected unless it has an isolated vertex, and each pass \
                      looks for one in a block of n/p vertices.",
            sweeps: vec![with_passes(
                sweep("split-conn", "isolated-vertex", [4096, 4096]),
                doubling(1, 64),
            )],
            ..by_passes()
        },
        Experiment {
            id: "triangle-passes",
            title: "To find a triangle, passes and memory trade one for one",
            sentence: "Two different algorithms tie, a constant factor above the one that knows the gadget.",
            reading: "`triangle-blocks` stores the edges at one block of vertices in each pass, and \
                      `odd-cycle` is the paper's algorithm for any odd cycle.",
            sweeps: vec![with_passes(
                sweep("nonbipartite K3", "triangle-blocks,odd-cycle,gadget-optimal", [64, 64]),
                doubling(2, 32),
            )],
            ..by_passes()
        },
        Experiment {
            id: "diameter-passes",
            title: "For the diameter too, twice the passes halve the memory",
            sentence: "Breadth-first search falls about as fast as the floor, but with few passes it is no saving.",
            reading: "Breadth-first search spends several passes on each batch of sources, and keeps \
                      a few bits for each source and vertex. With few passes that is more than the \
                      graph itself would take.",
            sweeps: vec![with_passes(
                sweep("dense-diameter", "bfs,gadget-optimal", [64, 64]),
                doubling(16, 128),
            )],
            ..by_passes()
        },
    ]
}

fn wall() -> Vec<Experiment> {
    let by_budget = || Experiment { varied: Varied::Budget, ..by_size("The memory wall") };
    let with_budgets = |mut sweep: Sweep, budgets: &[u64]| {
        sweep.budgets = budgets.to_vec();
        sweep.trials = 200;
        vec![sweep]
    };
    vec![
        Experiment {
            id: "index-wall",
            title: "With less memory than Alice has bits, every algorithm must guess",
            sentence: "Left of her 256 bits, no line can reach 100%, and all sink towards a coin toss.",
            reading: "No algorithm's true chance of success can be above the upper bound. The bars are \
                      the uncertainty of 200 trials.",
            sweeps: with_budgets(
                sweep("two-nwo", "gadget-optimal,sample-edges,truncate", [16, 16]),
                &[16, 32, 64, 128, 192, 272, 512, 1024, 2048, 4096],
            ),
            ..by_budget()
        },
        Experiment {
            id: "disj-wall",
            title: "Twice the passes move the wall to half the memory",
            sentence: "The line reaches 100% at about 256, 128 and 64 bits, each time at or above its own floor.",
            headings: &["1 pass", "2 passes", "4 passes"],
            reading: "The game is DISJ on 256 elements. Left of the wall, the elements that do not fit \
                      are never examined.",
            sweeps: with_budgets(
                with_passes(sweep("windmill", "gadget-optimal", [256, 256]), vec![1, 2, 4]),
                &[8, 16, 32, 66, 130, 258, 512],
            ),
            ..by_budget()
        },
    ]
}
