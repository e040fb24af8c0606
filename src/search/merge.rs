//! Checks the logs of all shards, and joins their results.

use super::log::{self, Log};
use super::{Found, Progress, SearchError, Shard};
use crate::verify::Factors;
use rayon::prelude::*;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{format, vec::Vec};

/// The result of the search whose shards wrote these logs.
///
/// Up to the least increment that has a solution, each factor is divided out, and each candidate
/// without one is tested again. `factors` is called with the field, 2 or 3, for the factors that the search had.
pub fn merge<E: From<SearchError>>(
    paths: &[impl AsRef<Path>],
    factors: impl FnOnce(u8) -> Result<Factors, E>,
    progress: impl Fn(Progress) + Sync,
) -> Result<Vec<Found>, E> {
    let logs = read_all(paths)?;
    let goal = logs[0].1.goal;
    let factors = factors(goal.field)?.get(goal.field.into(), goal.exponent);
    if goal.primitive && factors.is_none() {
        let cause = format!(
            "the search had the factors of {}^{} - 1; supply them again",
            goal.field, goal.exponent
        );
        return Err(SearchError::BadRequest(cause).into());
    }
    for increment in goal.increments() {
        let candidates = goal.candidates(increment);
        let log_of = |candidate| &logs[Shard::owner(candidate, logs[0].1.shard.count) as usize];
        if let Some(candidate) =
            candidates.clone().find(|&c| !log_of(c).1.records.contains_key(&(increment, c)))
        {
            let (path, log) = log_of(candidate);
            let cause =
                format!("shard {} has not finished increment {increment}; run it again", log.shard);
            return Err(SearchError::Incomplete(format!("{}: {cause}", path.display())).into());
        }
        let (stage, done) = (goal.stage(increment, factors.as_ref(), 1), AtomicUsize::new(0));
        let is_wrong = |&candidate: &usize| {
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            progress(Progress {
                exponent: goal.exponent,
                increment,
                done,
                total: candidates.len(),
                log_is_unlocked: false,
            });
            !stage.confirm(candidate, &log_of(candidate).1.records[&(increment, candidate)].1)
        };
        if let Some(candidate) =
            candidates.clone().into_par_iter().with_max_len(64).find_first(is_wrong)
        {
            let (path, log) = log_of(candidate);
            let line = log.records[&(increment, candidate)].0;
            return Err(SearchError::false_record(path, line).into());
        }
        let mut solutions: Vec<_> =
            logs.iter().flat_map(|(_, log)| log::solutions(&log.records)).collect();
        solutions.retain(|solution| solution.0 == increment);
        solutions.sort_by_key(|solution| solution.1);
        if !solutions.is_empty() {
            let found =
                |(_, candidate, small)| goal.found(increment, candidate, small, factors.as_ref());
            return Ok(solutions.into_iter().map(found).collect());
        }
    }
    Ok(Vec::new())
}

/// One log for each shard of one search, in order.
fn read_all(paths: &[impl AsRef<Path>]) -> Result<Vec<(&Path, Log)>, SearchError> {
    let mut logs = Vec::<(&Path, Log)>::new();
    for path in paths.iter().map(AsRef::as_ref) {
        let log = Log::read(path)?;
        if let Some((first_path, first)) = logs.first()
            && (first.goal, first.shard.count) != (log.goal, log.shard.count)
        {
            let [this, that] = [&log, first].map(|log| log::identity(log.goal, log.shard));
            let cause =
                format!("it is of another search ({this}) than {} ({that})", first_path.display());
            return Err(SearchError::in_log(path, cause));
        }
        logs.push((path, log));
    }
    logs.sort_by_key(|(_, log)| log.shard.index);
    if let Some(pair) = logs.windows(2).find(|pair| pair[0].1.shard == pair[1].1.shard) {
        let cause = format!("shard {} is also in {}", pair[1].1.shard, pair[0].0.display());
        return Err(SearchError::in_log(pair[1].0, cause));
    }
    let count = logs
        .first()
        .ok_or(SearchError::BadRequest("there are no logs to merge".into()))?
        .1
        .shard
        .count;
    match (0..count)
        .find(|&index| logs.get(index as usize).is_none_or(|(_, log)| log.shard.index != index))
    {
        Some(index) => {
            Err(SearchError::Incomplete(format!("the log of shard {index}/{count} is missing")))
        }
        None => Ok(logs),
    }
}
