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
    /// What it shows, in a line.
    pub title: &'static str,
    /// How to read it.
    pub reading: &'static str,
    /// What it varies.
    pub varied: Varied,
    /// The sweeps whose rows are plotted together.
    pub sweeps: Vec<Sweep>,
}

/// Every experiment, section by section.
pub fn experiments() -> Vec<Experiment> {
    [dichotomies(), models(), passes(), wall()].concat()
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

fn dichotomies() -> Vec<Experiment> {
    let experiment = |id, title, reading, sweeps| Experiment {
        id,
        section: "The easy side and the hard side",
        title,
        reading,
        varied: Varied::Size,
        sweeps,
    };
    vec![
        experiment(
            "subgraph",
            "Subgraphs: a bipartite pattern against a triangle",
            "Finding C4 needs no more edges than a graph without one can have, about n^1.5. On the \
             triangle's gadget even the algorithm that knows the gadget grows like n².",
            vec![
                sweep("even-cycle C4", "turan-threshold", [16, 256]),
                sweep("nonbipartite K3", "gadget-optimal", [16, 256]),
            ],
        ),
        experiment(
            "induced",
            "Induced subgraphs: P3, co-P3 and P4 against C4",
            "The three easy patterns take a few words for each vertex, even on dense graphs, so their \
             slopes are just above 1. The floor for an induced C4 has slope 2 and overtakes them.",
            vec![
                sweep("random-cluster", "induced-p3", [32, 1024]),
                sweep("random-multipartite", "induced-co-p3", [32, 1024]),
                sweep("random-cograph", "cograph", [32, 1024]),
                sweep("induced-c4", "gadget-optimal", [16, 256]),
            ],
        ),
        experiment(
            "oriented",
            "Oriented trees in one pass: one vertex with arcs in and out, against two",
            "With one such vertex a sparse certificate is enough, and it grows like n log n. With two, \
             the gadget carries n² bits of INDEX, and the floor has slope 2.",
            vec![
                sweep("random-bipartite 1>2,2>3", "core-certificate", [128, 2048]),
                sweep("two-nwo", "gadget-optimal", [32, 512]),
            ],
        ),
        experiment(
            "oriented-passes",
            "The same hard tree, once a second pass is allowed",
            "The bound for two such vertices holds for one pass only. On the very same graphs a few \
             passes bring the slope down from 2 to about 1.",
            vec![sweep("two-nwo", "store-all,oriented-forest", [16, 256])],
        ),
        experiment(
            "diameter",
            "Diameter from adjacency lists: a small cover or a few cliques, against trees",
            "A small vertex cover or deletion set keeps the memory almost flat. Trees have neither, and \
             the windmill's floor has slope 1.",
            vec![
                sweep("random-cover", "cover-diameter", [32, 2048]),
                sweep("random-cliques", "cliques-diameter", [32, 512]),
                sweep("windmill", "gadget-optimal", [32, 2048]),
            ],
        ),
        experiment(
            "connectivity",
            "Connectivity: forests and small covers, against cycles",
            "A forest needs one counter, and a small cover a few words. Graphs of maximum degree 2 are \
             already hard, and there union-find is within a logarithmic factor of the floor.",
            vec![
                sweep("random-forest", "count-edges", [32, 4096]),
                sweep("random-cover problem=connectivity", "greedy-cover-connectivity", [32, 4096]),
                sweep("cycles", "union-find", [32, 4096]),
            ],
        ),
    ]
}

fn models() -> Vec<Experiment> {
    let mut lists = sweep("simple-va", "cover-diameter-one-pass", [16, 4096]);
    if let Subject::Gadget(construction) = lists.subject {
        lists.subject = Subject::Unsplit(construction);
    }
    vec![Experiment {
        id: "simple-va",
        section: "The stream model matters",
        title: "Simple VA from adjacency lists and under vertex arrival",
        reading: "The same graphs, streamed in two ways. From adjacency lists, given the cover of three \
                  vertices, the memory is flat; Alice and Bob cannot write those lists. Under vertex \
                  arrival they can, so there and under edge arrival the floor grows like n.",
        varied: Varied::Size,
        sweeps: vec![lists, sweep("simple-va", "gadget-optimal", [16, 4096])],
    }]
}

fn passes() -> Vec<Experiment> {
    let experiment = |id, title, reading, mut sweep: Sweep, passes| {
        sweep.passes = passes;
        Experiment {
            id,
            section: "Space against passes",
            title,
            reading,
            varied: Varied::Passes,
            sweeps: vec![sweep],
        }
    };
    vec![
        experiment(
            "split-passes",
            "Connectivity of split graphs",
            "Twice the passes halve the memory, and the floor falls at the same rate, so here the bound \
             is tight up to a factor of about 2.",
            sweep("split-conn", "isolated-vertex", [4096, 4096]),
            doubling(1, 64),
        ),
        experiment(
            "triangle-passes",
            "Triangles",
            "Both general algorithms have slope −1, a constant factor above the baseline that is told \
             where the input is.",
            sweep("nonbipartite K3", "triangle-blocks,odd-cycle,gadget-optimal", [64, 64]),
            doubling(2, 64),
        ),
        experiment(
            "diameter-passes",
            "Diameter of dense graphs",
            "Breadth-first search spends several passes on each batch of sources, so it has the \
             floor's slope but stays well above it.",
            sweep("dense-diameter", "bfs,gadget-optimal", [48, 48]),
            doubling(16, 256),
        ),
    ]
}

fn wall() -> Vec<Experiment> {
    let experiment = |id, title, reading, mut sweep: Sweep, passes, budgets: &[u64]| {
        (sweep.passes, sweep.budgets, sweep.trials) = (passes, budgets.to_vec(), 200);
        Experiment {
            id,
            section: "The memory wall",
            title,
            reading,
            varied: Varied::Budget,
            sweeps: vec![sweep],
        }
    };
    vec![
        experiment(
            "index-wall",
            "One message for INDEX on 256 bits",
            "With too little memory every algorithm falls to a coin toss. No algorithm's true chance of \
             success can be above the curve of (1 − H(ε))·N; the bands are the uncertainty of 200 trials.",
            sweep("two-nwo", "gadget-optimal,sample-edges,truncate", [16, 16]),
            Vec::new(),
            &[16, 32, 64, 128, 192, 272, 512, 1024, 2048, 4096],
        ),
        experiment(
            "disj-wall",
            "DISJ on 256 elements, in 1, 2 and 4 passes",
            "Each doubling of the passes moves the wall to half the budget. Left of it, the elements \
             that do not fit are never examined.",
            sweep("windmill", "gadget-optimal", [256, 256]),
            vec![1, 2, 4],
            &[8, 16, 32, 48, 66, 96, 130, 192, 258, 512],
        ),
    ]
}
