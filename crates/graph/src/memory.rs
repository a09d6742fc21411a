//! How much more memory this process may take, so that a job can be refused before it starts.
//!
//! The figures come from Linux's `/proc` and `/sys`. On other systems nothing is refused here.

use std::path::Path;

use crate::limits::{self, TooLarge};

const MEGABYTE: u64 = 1_000_000;
/// A smaller need is not worth reading the system's files for.
pub const LARGE: u64 = 16 * MEGABYTE;

/// Refuses a job that needs `bytes` more than this process holds now, if the machine, the cgroup
/// or a ulimit does not leave that much. `advice` says what would work.
pub fn check(bytes: u64, advice: &str) -> Result<(), TooLarge> {
    if bytes < LARGE {
        return Ok(());
    }
    let Some((room, holder)) = room(&|path| std::fs::read_to_string(path).ok()) else {
        return Ok(());
    };
    let advice = format!("{holder} leaves no more, so {advice}");
    limits::check("MB of memory for this job", bytes / MEGABYTE, room / MEGABYTE, &advice)
}

/// Gives the contents of a system file.
type Files<'a> = &'a dyn Fn(&Path) -> Option<String>;

/// The bytes that are left under the tightest bound, and whose bound that is.
fn room(files: Files<'_>) -> Option<(u64, &'static str)> {
    let bounds = [
        (machine(files), "this machine"),
        (cgroup(files), "the cgroup (of a container or a cluster's job)"),
        (ulimit(files, "Max address space", "VmSize:"), "`ulimit -v`"),
        (ulimit(files, "Max data size", "VmData:"), "`ulimit -d`"),
    ];
    bounds.into_iter().filter_map(|(room, holder)| Some((room?, holder))).min()
}

/// The number after `key`, on the line that starts with it. A word such as `unlimited` gives none.
fn number(text: &str, key: &str) -> Option<u64> {
    let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
    rest.split_whitespace().next()?.parse().ok()
}

fn machine(files: Files<'_>) -> Option<u64> {
    let info = files(Path::new("/proc/meminfo"))?;
    Some(1024 * (number(&info, "MemAvailable:")? + number(&info, "SwapFree:").unwrap_or(0)))
}

fn ulimit(files: Files<'_>, limit: &str, used: &str) -> Option<u64> {
    let limit = number(&files(Path::new("/proc/self/limits"))?, limit)?;
    let used = 1024 * number(&files(Path::new("/proc/self/status"))?, used)?;
    Some(limit.saturating_sub(used))
}

/// Where one version of cgroups keeps its figures.
struct Version {
    root: &'static str,
    limit: &'static str,
    used: &'static str,
    /// The lines of `memory.stat` that count cached files, which give way when memory is short.
    cached: [&'static str; 2],
}

const FIRST: Version = Version {
    root: "/sys/fs/cgroup/memory",
    limit: "memory.limit_in_bytes",
    used: "memory.usage_in_bytes",
    cached: ["total_active_file ", "total_inactive_file "],
};

const SECOND: Version = Version {
    root: "/sys/fs/cgroup",
    limit: "memory.max",
    used: "memory.current",
    cached: ["active_file ", "inactive_file "],
};

fn cgroup(files: Files<'_>) -> Option<u64> {
    let mut rooms = Vec::new();
    for line in files(Path::new("/proc/self/cgroup"))?.lines() {
        let (version, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => (SECOND, group),
            [_, kinds, group] if kinds.split(',').any(|kind| kind == "memory") => (FIRST, group),
            _ => continue,
        };
        // Slurm sets the limit on the job, a few levels above the process.
        for level in Path::new(group.trim_start_matches('/')).ancestors() {
            rooms.extend(room_in(files, &version, &Path::new(version.root).join(level)));
        }
    }
    rooms.into_iter().min()
}

fn room_in(files: Files<'_>, version: &Version, folder: &Path) -> Option<u64> {
    let limit = number(&files(&folder.join(version.limit))?, "")?;
    let used = number(&files(&folder.join(version.used))?, "")?;
    let stat = files(&folder.join("memory.stat")).unwrap_or_default();
    let cached: u64 = version.cached.iter().filter_map(|key| number(&stat, key)).sum();
    Some(limit.saturating_sub(used.saturating_sub(cached)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn room_with(extra: &[(&str, &str)]) -> (u64, &'static str) {
        let usual = [
            ("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable: 5000 kB\nSwapFree: 1000 kB\n"),
            ("/proc/self/limits", "Max address space   unlimited   unlimited   bytes\n"),
            ("/proc/self/status", "VmSize:\t 100 kB\nVmData:\t 10 kB\n"),
        ];
        let files = |path: &Path| {
            let found = extra.iter().chain(&usual).find(|file| Path::new(file.0) == path)?;
            Some(found.1.to_owned())
        };
        room(&files).unwrap()
    }

    #[test]
    fn without_other_bounds_the_room_is_free_memory_and_swap() {
        assert_eq!(room_with(&[]), (6_144_000, "this machine"));
    }

    #[test]
    fn a_ulimit_leaves_what_is_not_yet_mapped() {
        let limits =
            "Max data size  900000  unlimited  bytes\nMax address space  500000  600000  bytes";
        assert_eq!(room_with(&[("/proc/self/limits", limits)]), (397_600, "`ulimit -v`"));
    }

    #[test]
    fn the_limit_of_an_enclosing_cgroup_counts_and_cached_files_do_not() {
        let second = room_with(&[
            ("/proc/self/cgroup", "0::/job/step\n"),
            ("/sys/fs/cgroup/job/step/memory.max", "max\n"),
            ("/sys/fs/cgroup/job/memory.max", "1000\n"),
            ("/sys/fs/cgroup/job/memory.current", "700\n"),
            ("/sys/fs/cgroup/job/memory.stat", "anon 200\ninactive_file 400\nactive_file 100\n"),
        ]);
        let first = room_with(&[
            ("/proc/self/cgroup", "5:cpu:/\n4:memory:/docker/unseen\n"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "1000\n"),
            ("/sys/fs/cgroup/memory/memory.usage_in_bytes", "200\n"),
        ]);
        assert_eq!(first, second);
        assert!(first.0 == 800 && first.1.contains("cgroup"));
    }
}
