//! Every algorithm's peak grows as it claims, on graphs that make it work.

use lowbound_protocol::sweep::{Subject, Sweep};
use lowbound_reductions::catalogue;

/// A bound without its constant, for a graph of this many vertices.
type Claim = fn(f64) -> f64;

const CONSTANT: Claim = |_| 1.0;
const LOG: Claim = f64::log2;
const LINEAR: Claim = |n| n;
const N_LOG: Claim = |n| n * n.log2();
const N_LOG_2: Claim = |n| n * n.log2().powi(2);
const N_LOG_3: Claim = |n| n * n.log2().powi(3);
const C4_FREE: Claim = |n| n.powf(1.5) * n.log2();
const SQUARE: Claim = |n| n * n;
const SQUARE_LOG: Claim = |n| n * n * n.log2();
const SQUARE_LOG_2: Claim = |n| n * n * n.log2().powi(2);

/// Each algorithm with its subject, two sizes and its claim. An Õ is given the logarithms that the
/// algorithm is meant to have. The subject is followed by parameters, a pattern, `p=` or `budget=`.
const CASES: &[(&str, &str, [usize; 2], Claim)] = &[
    ("store-all", "dense-diameter", [16, 128], SQUARE),
    ("union-find", "cycles", [32, 1024], N_LOG),
    // Empty cells are not written, which saves a logarithm on a sparse graph.
    ("sketch-connectivity", "cycles", [4, 64], N_LOG_2),
    ("bfs", "dense-diameter p=64", [8, 64], SQUARE),
    ("isolated-vertex", "split-conn p=4", [64, 1024], LINEAR),
    ("triangle-blocks", "nonbipartite K3 p=4", [8, 64], SQUARE),
    ("gadget-optimal", "dense-diameter p=4", [8, 64], SQUARE),
    ("sample-edges", "cycles budget=500", [32, 512], CONSTANT),
    ("truncate", "cycles budget=500", [32, 512], CONSTANT),
    ("turan-threshold", "even-cycle C4", [16, 256], C4_FREE),
    ("odd-cycle", "random-bipartite C5 p=12", [16, 128], SQUARE_LOG),
    ("odd-cycle-colours", "random-bipartite K3 p=13", [8, 64], SQUARE_LOG_2),
    ("induced-p3", "random-cluster", [32, 256], N_LOG),
    ("induced-co-p3", "random-multipartite", [32, 256], N_LOG),
    ("cograph", "random-threshold", [32, 256], N_LOG),
    ("random-orientation", "forest P4", [32, 512], N_LOG),
    ("oriented-forest", "random-bipartite 1>2,2>3,3>4", [32, 256], N_LOG),
    ("oriented-forest-colours", "random-bipartite 1>2,2>3", [16, 128], N_LOG_2),
    ("forest-and-surplus", "random-bipartite 1>2,2>3,3>4,5>6", [256, 1024], N_LOG),
    ("core-sampler", "random-bipartite 1>2,2>3,4>3", [32, 256], N_LOG_3),
    ("one-nwo", "random-bipartite 1>2,2>3", [32, 128], N_LOG_3),
    ("core-certificate", "random-bipartite 1>2,2>3,4>3", [128, 512], N_LOG),
    ("small-matching", "random-cover problem=matching", [64, 2048], LOG),
    ("vertex-sampling", "even-cycle C4 p=200", [16, 256], C4_FREE),
    ("oriented-path", "random-bipartite 1>2,2>3,4>3", [16, 128], N_LOG),
    ("oriented-path-colours", "random-bipartite 1>2,2>3,4>3", [56, 168], N_LOG_3),
    ("cover-diameter", "random-cover", [32, 512], LOG),
    ("cliques-diameter", "random-cliques", [32, 256], LOG),
    ("cover-diameter-one-pass", "random-cover", [64, 1024], LOG),
    ("greedy-cover-diameter", "random-cover", [64, 1024], LOG),
    ("cliques-diameter-one-pass", "random-cliques", [32, 256], LOG),
    ("cover-connectivity", "random-cover problem=connectivity", [32, 1024], LOG),
    ("greedy-cover-connectivity", "random-cover problem=connectivity", [32, 1024], LOG),
    ("cliques-connectivity", "random-cliques problem=connectivity", [32, 256], LOG),
    ("path-connectivity", "random-near-tree shape=path", [64, 1024], LOG),
    ("tree-connectivity", "random-near-tree", [64, 1024], LOG),
    ("count-edges", "random-forest", [32, 1024], LOG),
    ("feedback-edge-connectivity:k=4", "random-few-cycles", [32, 1024], LOG),
    ("buss-kernel", "random-hubs", [128, 2048], LOG),
    ("buss-kernel-edges", "random-hubs", [128, 2048], LOG),
    ("nt-kernel", "random-hubs", [128, 2048], LOG),
    ("nt-kernel-edges", "random-hubs", [128, 2048], LOG),
    // With r and s fixed, m grows like n here.
    ("clique-sample", "clique-gap r=32 s=2", [8, 128], N_LOG),
    // With T in proportion to n³, mn⁴/T² is constant, and a stored edge takes 2 log n bits.
    ("triangle-sample", "random-triangles", [256, 768], LOG),
];

/// How much faster than `claim` the peak grows from one size to the other; 1 is just as fast.
fn excess(algorithm: &str, subject: &str, sizes: [usize; 2], claim: Claim) -> f64 {
    let mut words = subject.split(' ');
    let name = words.next().unwrap();
    let subject = match lowbound_streaming::family(name) {
        Some(family) => Subject::Family(family.clone()),
        None => Subject::Gadget(catalogue::find(name).unwrap().clone()),
    };
    let algorithms = vec![lowbound_streaming::find(algorithm).unwrap()];
    let mut sweep = Sweep::new(subject, algorithms, sizes.to_vec());
    for word in words {
        match word.split_once('=') {
            Some(("p", passes)) => sweep.passes = vec![passes.parse().unwrap()],
            Some(("budget", bits)) => sweep.budgets = vec![bits.parse().unwrap()],
            Some((key, value)) => sweep.settings = sweep.settings.with_param(key, value),
            None => sweep.settings = sweep.settings.with_pattern(word.parse().unwrap()),
        }
    }
    let rows = sweep.rows().unwrap();
    assert!(sweep.algorithms[0].may_err() || rows.iter().all(|row| row.correct), "{algorithm}");
    let [small, large] = [&rows[..2], &rows[2..]].map(|runs| {
        let peak = runs.iter().map(|row| row.peak_state_bits + row.hint_bits).max().unwrap();
        peak as f64 / claim(runs[0].vertices as f64)
    });
    large / small
}

#[test]
fn no_algorithm_grows_faster_than_it_claims_or_is_tested_where_it_grows_much_slower() {
    let mut faults = Vec::new();
    for &(algorithm, subject, sizes, claim) in CASES {
        let excess = excess(algorithm, subject, sizes, claim);
        if !(0.35..1.3).contains(&excess) {
            faults.push((algorithm, excess));
        }
    }
    assert_eq!(faults, []);
}

#[test]
fn every_algorithm_has_a_case() {
    for algorithm in lowbound_streaming::all() {
        let is_named = |case: &str| case.split(':').next() == Some(&algorithm.name);
        assert!(CASES.iter().any(|case| is_named(case.0)), "add {algorithm} to CASES");
    }
}

#[test]
fn a_claim_that_is_short_by_one_logarithm_is_noticed() {
    assert!(excess("union-find", "cycles", [32, 1024], LINEAR) > 1.3);
}
