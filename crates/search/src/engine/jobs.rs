//! Running jobs on all cores, with the result that running them one by one would give.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// The results of `jobs` in order, up to the first that `is_last`. A job is also given a way to ask
/// whether its result is still needed.
pub(crate) fn in_order<J: Sync, R: Send>(
    jobs: &[J],
    run: impl Fn(&J, &dyn Fn() -> bool) -> R + Sync,
    is_last: impl Fn(&R) -> bool + Sync,
) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let needed = AtomicUsize::new(jobs.len());
    let work = || {
        let mut results = Vec::new();
        loop {
            let job = next.fetch_add(1, SeqCst);
            let is_needed = || job < needed.load(SeqCst);
            if !is_needed() {
                return results;
            }
            let result = run(&jobs[job], &is_needed);
            if is_last(&result) {
                needed.fetch_min(job + 1, SeqCst);
            }
            results.push((job, result));
        }
    };
    // These are threads of their own, since a job of rayon's that waits would take on other jobs.
    let mut results: Vec<(usize, R)> = std::thread::scope(|scope| {
        let threads = rayon::current_num_threads().min(jobs.len());
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        let joined = workers.into_iter().map(|worker| worker.join());
        joined
            .flat_map(|done| done.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|result| result.0);
    results.into_iter().take(needed.into_inner()).map(|result| result.1).collect()
}
