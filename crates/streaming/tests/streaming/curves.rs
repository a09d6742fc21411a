//! The measured sizes grow as they should.

use lowbound_protocol::sweep::{Row, Subject, Sweep};
use lowbound_reductions::catalogue;

fn sweep(id: &str, algorithm: &str, sizes: &[usize]) -> Sweep {
    let subject = match lowbound_streaming::family(id) {
        Some(family) => Subject::Family(family.clone()),
        None => Subject::Gadget(catalogue::find(id).unwrap().clone()),
    };
    Sweep::new(subject, vec![lowbound_streaming::find(algorithm).unwrap()], sizes.to_vec())
}

/// The largest `figure` among the trials of each combination.
fn worst(sweep: &Sweep, figure: fn(&Row) -> u64) -> Vec<f64> {
    let rows = sweep.rows().unwrap();
    assert!(rows.iter().all(|row| row.correct));
    rows.chunks(sweep.trials).map(|runs| runs.iter().map(figure).max().unwrap() as f64).collect()
}

fn peaks(sweep: &Sweep) -> Vec<f64> {
    worst(sweep, |row| row.peak_state_bits)
}

#[test]
fn twice_the_passes_about_halve_the_state() {
    for (id, algorithm, n) in
        [("split-conn", "isolated-vertex", 1024), ("nonbipartite", "triangle-blocks", 32)]
    {
        let mut sweep = sweep(id, algorithm, &[n]);
        sweep.passes = vec![1, 2, 4, 8];
        let peaks = peaks(&sweep);
        assert!(
            peaks.windows(2).all(|pair| (1.9..2.1).contains(&(pair[0] / pair[1]))),
            "{peaks:?}"
        );
    }
}

#[test]
fn union_find_on_cycles_grows_like_n_log_n() {
    let sizes = [64, 512, 4096];
    let per_vertex: Vec<f64> = peaks(&sweep("cycles", "union-find", &sizes))
        .iter()
        .zip(sizes)
        .map(|(bits, n)| bits / n as f64)
        .collect();
    // Each eightfold n adds the same number of bits for each vertex.
    let (first, second) = (per_vertex[1] - per_vertex[0], per_vertex[2] - per_vertex[1]);
    assert!(first > 5.0 && (0.8..1.25).contains(&(second / first)), "{per_vertex:?}");
}

#[test]
fn success_on_index_rises_with_the_budget_from_a_coin_toss_to_certainty() {
    let mut sweep = sweep("two-nwo", "gadget-optimal", &[8]);
    (sweep.budgets, sweep.trials) = (vec![8, 40, 72], 200);
    let rows = sweep.rows().unwrap();
    let correct: Vec<usize> =
        rows.chunks(200).map(|runs| runs.iter().filter(|row| row.correct).count()).collect();
    assert!(
        correct[0] == 100 && (135..165).contains(&correct[1]) && correct[2] == 200,
        "{correct:?}"
    );
}
