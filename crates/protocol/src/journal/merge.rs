//! Joining the shards of a run.

use std::collections::BTreeMap;

use lowbound_graph::text::joined;

use super::JournalError;
use super::stamp::{Shard, Stamp};

/// The most missing shards that a message names.
const NAMED: usize = 20;

/// One file.
struct Part<'a> {
    name: &'a str,
    header: Option<&'a str>,
    results: Vec<(String, Stamp)>,
}

impl<'a> Part<'a> {
    fn read(name: &'a str, text: &'a str) -> Result<Self, JournalError> {
        // A last line without its newline is whole if its stamp is like the one before.
        let mut lines: Vec<&str> = text.lines().collect();
        let of_run = |line: &&str| Stamp::remove(line).map(|(_, stamp)| Stamp { job: 0, ..stamp });
        let last = lines.last().and_then(of_run);
        let before = lines.iter().rev().nth(1).and_then(of_run);
        if !text.ends_with('\n') && (last.is_none() || before.is_some() && before != last) {
            lines.pop();
        }
        let mut lines = (1..).zip(lines).filter(|(_, line)| !line.trim().is_empty()).peekable();
        let header = lines.next_if(|(_, line)| line.ends_with(",stamp")).map(|line| line.1);
        let unstamped = |number| {
            JournalError(format!(
                "{name}: line {number} is not a result as `sweep` or `verify` wrote it; merge the files unedited"
            ))
        };
        let results =
            lines.map(|(number, line)| Stamp::remove(line).ok_or_else(|| unstamped(number)));
        Ok(Part { name, header, results: results.collect::<Result<_, _>>()? })
    }

    /// What keeps it out of the run whose stamps are like `run`, which the file `leader` has.
    fn fault(&self, run: Stamp, leader: &str) -> Option<String> {
        let name = self.name;
        let shard = self.results.first()?.1.shard;
        let mut stamps = self.results.iter().map(|result| result.1);
        let due = shard.jobs(run.total);
        let found = self.results.len();
        if stamps.clone().any(|stamp| (stamp.run, stamp.total) != (run.run, run.total)) {
            Some(format!("{name} (shard {shard}) is from another job than {leader}"))
        } else if shard.count != run.shard.count {
            Some(format!(
                "{name} is shard {shard}, but {leader} is from a split into {}",
                run.shard.count
            ))
        } else if found > due.len()
            || !due
                .clone()
                .zip(&mut stamps)
                .all(|(job, stamp)| (stamp.job, stamp.shard) == (job, shard))
        {
            Some(format!("{name} (shard {shard}) has results that are doubled or out of order"))
        } else {
            (found < due.len()).then(|| {
                format!(
                    "{name} (shard {shard}) has {found} of its {} results; finish it with --resume",
                    due.len()
                )
            })
        }
    }
}

/// The text of the unsplit run, from the name and text of each shard's file in any order.
pub fn merge(files: &[(String, String)]) -> Result<String, JournalError> {
    let mut parts =
        files.iter().map(|(name, text)| Part::read(name, text)).collect::<Result<Vec<_>, _>>()?;
    parts.retain(|part| !part.results.is_empty());
    // The job that most files are from is the one that the others are held against.
    let job = |part: &Part<'_>| (part.results[0].1.run, part.results[0].1.shard.count);
    let mut votes = BTreeMap::new();
    for part in parts.iter() {
        *votes.entry(job(part)).or_insert(0) += 1;
    }
    let leader = parts.iter().rev().max_by_key(|part| votes[&job(part)]);
    let leader = leader.ok_or_else(|| JournalError("the files hold no results".to_owned()))?;
    let run = leader.results[0].1;

    let mut faults: Vec<String> =
        parts.iter().filter_map(|part| part.fault(run, leader.name)).collect();
    for part in
        parts.iter().filter(|part| part.header.zip(leader.header).is_some_and(|(a, b)| a != b))
    {
        faults.push(format!(
            "{} and {} have the columns of different releases",
            part.name, leader.name
        ));
    }
    let mut names: BTreeMap<usize, &str> = BTreeMap::new();
    for part in parts.iter().filter(|part| job(part) == job(leader)) {
        let shard = part.results[0].1.shard;
        faults.extend(
            names
                .insert(shard.index, part.name)
                .map(|other| format!("shard {shard} is doubled, in {other} and {}", part.name)),
        );
    }
    let missing = (1..=run.shard.count.min(run.total)).filter(|index| !names.contains_key(index));
    faults.extend(
        missing
            .take(NAMED)
            .map(|index| format!("shard {} is missing", Shard { index, ..run.shard })),
    );
    if !faults.is_empty() {
        return Err(JournalError(format!("cannot merge: {}", joined(faults, "; "))));
    }

    let mut results: Vec<&(String, Stamp)> = parts.iter().flat_map(|part| &part.results).collect();
    results.sort_unstable_by_key(|result| result.1.job);
    let lines = results
        .into_iter()
        .map(|(line, stamp)| Stamp { shard: Shard::WHOLE, ..*stamp }.apply(line));
    Ok(leader.header.map(|header| format!("{header}\n")).into_iter().chain(lines).collect())
}
