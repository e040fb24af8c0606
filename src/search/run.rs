//! Runs one shard of a search.

use super::goal::Goal;
use super::log::{self, Log, Records};
use super::stage::Outcome;
use super::{Found, SearchError, Shard, pentanomial};
use crate::algebra::gf2::Poly;
use crate::proof::Factorization;
use crate::store::journal::Journal;
use crate::verify::Factors;
use rayon::prelude::*;
use std::fs::DirEntry;
use std::path::{Path, PathBuf, is_separator};
use std::sync::Mutex;
use std::{format, io, vec::Vec};

/// A search for all trinomials of one exponent. It runs on rayon's current thread pool.
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    goal: Goal,
    shard: Shard,
    factors: Factors,
    log: Option<PathBuf>,
}

/// How far a search is with one increment.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The exponent that is searched.
    pub exponent: usize,
    /// The increment that is being tried.
    pub increment: usize,
    /// The candidates that this run has decided.
    pub done: usize,
    /// The candidates that were left when this run began the increment.
    pub total: usize,
    /// The file system cannot lock the log, so nothing keeps a second run from repeating the work.
    pub log_is_unlocked: bool,
}

impl Search {
    /// Over GF(2): the least increment that has an almost primitive x^n + x^s + 1 with this
    /// exponent r, and all its s with 2s ≤ n.
    ///
    /// Where the factors of 2^r − 1 are not known, it finds the almost irreducible ones.
    pub fn binary(exponent: usize) -> Self {
        let goal = Goal { field: 2, exponent, increment: None, primitive: true };
        Self { goal, shard: Shard::WHOLE, factors: Factors::default(), log: None }
    }

    /// Over GF(3): all primitive x^n ± x^s ± 1 of this degree n, with 0 < s < n.
    ///
    /// Where the factors of 3^n − 1 are not known, it finds the irreducible ones.
    pub fn ternary(degree: usize) -> Self {
        let mut search = Self::binary(degree);
        search.goal.field = 3;
        search
    }

    /// Tries only this increment.
    pub fn increment(mut self, increment: usize) -> Self {
        self.goal.increment = Some(increment);
        self
    }

    /// Accepts a large factor that is irreducible but not primitive.
    pub fn irreducible(mut self) -> Self {
        self.goal.primitive = false;
        self
    }

    /// Uses more factors to decide primitivity.
    pub fn factors(self, factors: Factors) -> Self {
        Self { factors, ..self }
    }

    /// Does only one part of the work. Only [`merge`](super::merge) has the whole answer.
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard, ..self }
    }

    /// Keeps a log, and resumes from it if it exists. `{shard}` in the path stands for the
    /// shard's index; a shard then also stops once another's log has a solution.
    ///
    /// A resume proves the log's solutions again, and takes its rejections on trust.
    pub fn log(self, path: impl Into<PathBuf>) -> Self {
        Self { log: Some(path.into()), ..self }
    }

    /// Runs the search. The solutions come by rising s.
    pub fn run(&self, progress: impl Fn(Progress) + Sync) -> Result<Vec<Found>, SearchError> {
        let factors = self.factors.get(self.goal.field.into(), self.goal.check()?.exponent);
        let path = self.log_of(self.shard.index).unwrap_or_default();
        let primitive =
            self.goal.primitive && factors.is_some() && !self.began_without_factors(&path);
        let goal = Goal { primitive, ..self.goal };
        let in_log = |cause: io::Error| SearchError::in_log(&path, cause);
        let (mut journal, mut logged) = (None, Records::new());
        if self.log.is_some() {
            let (opened, lines) =
                Journal::open(&path, log::FORMAT, &log::identity(goal, self.shard))
                    .map_err(in_log)?;
            logged = log::parse_records(goal, self.shard, &lines)
                .map_err(|cause| SearchError::in_log(&path, cause))?;
            journal = Some(opened);
        }
        for increment in goal.increments() {
            let run = Increment {
                goal,
                increment,
                shard: self.shard,
                logged: &logged,
                factors: factors.as_ref(),
            };
            let mut solutions =
                run.confirm_logged().map_err(|line| SearchError::false_record(&path, line))?;
            solutions.extend(run.decide_the_rest(journal.as_mut(), &progress).map_err(in_log)?);
            solutions.sort_by_key(|&(candidate, _)| candidate);
            if !solutions.is_empty()
                || (goal.increment.is_none() && self.solved_elsewhere(goal, increment))
            {
                let found = |(candidate, small): &(usize, Poly)| {
                    goal.found(increment, *candidate, small, factors.as_ref())
                };
                return Ok(solutions.iter().map(found).collect());
            }
        }
        Ok(Vec::new())
    }

    /// In place of trinomials: the primitive x^r + x^a + x^b + x^c + 1 over GF(2), by rising a,
    /// then b, then c. They are searched for as they are taken, and `progress` is told how many
    /// candidates have been tried. It refuses an increment above 0, a shard and a log.
    ///
    /// Where the factors of 2^r − 1 are not known, it finds the irreducible ones.
    ///
    /// ```
    /// let mut found = rand_trinomial::search::Search::binary(24).pentanomials(|_| {})?;
    /// assert_eq!(found.next().unwrap().polynomial.to_string(), "x^24 + x^4 + x^3 + x + 1");
    /// # Ok::<(), rand_trinomial::search::SearchError>(())
    /// ```
    pub fn pentanomials(
        self,
        progress: impl Fn(usize),
    ) -> Result<impl Iterator<Item = Found>, SearchError> {
        let Goal { field, exponent, increment, primitive } = self.goal.check()?;
        let cause = if field != 2 {
            "is over GF(2) only"
        } else if exponent < 4 {
            "needs a degree of 4 or more"
        } else if increment > Some(0) {
            "has no increment"
        } else if self.log.is_some() || !self.shard.is_whole() {
            "has no shards and keeps no log"
        } else {
            return Ok(pentanomial::all(
                exponent,
                primitive,
                self.factors.get(2, exponent),
                progress,
            ));
        };
        Err(SearchError::BadRequest(format!("a search for pentanomials {cause}")))
    }

    /// Whether the log is of this same search, from a release whose tables lacked these factors.
    /// It goes on as it began.
    fn began_without_factors(&self, path: &Path) -> bool {
        let Goal { field, exponent, .. } = self.goal;
        let first_release_lacks =
            field == 2 && matches!(exponent, 673 | 683 | 713..=1023 | 1025..=1200);
        let as_begun = Goal { primitive: false, ..self.goal };
        first_release_lacks
            && path.is_file()
            && Log::read(path).is_ok_and(|log| log.goal == as_begun)
    }

    fn log_of(&self, shard: u32) -> Option<PathBuf> {
        let path = self.log.as_ref()?;
        Some(
            path.to_str()
                .map_or(path.clone(), |text| text.replace("{shard}", &format!("{shard}")).into()),
        )
    }

    /// Whether another shard's log makes the increments above this one needless.
    fn solved_elsewhere(&self, goal: Goal, increment: usize) -> bool {
        // Opening a pipe would wait for ever.
        let read = |other| Log::read_if_solved(&self.log_of(other).filter(|path| path.is_file())?);
        let others =
            || self.shards_with_logs().into_iter().filter(|&other| other != self.shard.index);
        self.log_of(0) != self.log_of(1)
            && others().filter_map(read).any(|other| {
                (other.goal, other.shard.count) == (goal, self.shard.count)
                    && log::solutions(&other.records).any(|solution| solution.0 <= increment)
            })
    }

    /// The shards that may have a log. One listing of the folder is much cheaper than a try of each name.
    fn shards_with_logs(&self) -> Vec<u32> {
        let listed = || {
            let (before, after) = self.log.as_ref()?.to_str()?.split_once("{shard}")?;
            let (folder, prefix) =
                before.split_at(before.rfind(is_separator).map_or(0, |at| at + 1));
            let suffix =
                after.split(is_separator).next().filter(|suffix| !suffix.contains("{shard}"))?;
            let index = |entry: DirEntry| {
                entry.file_name().to_str()?.strip_prefix(prefix)?.strip_suffix(suffix)?.parse().ok()
            };
            Some(Path::new(".").join(folder).read_dir().ok()?.flatten().filter_map(index).collect())
        };
        listed().unwrap_or_else(|| (0..self.shard.count).collect())
    }
}

struct Increment<'a> {
    goal: Goal,
    increment: usize,
    shard: Shard,
    logged: &'a Records,
    factors: Option<&'a Factorization>,
}

impl Increment<'_> {
    /// The log's solutions, each proved again, or the line of a false one.
    fn confirm_logged(&self) -> Result<Vec<(usize, Poly)>, usize> {
        let claims: Vec<_> =
            log::solutions(self.logged).filter(|claim| claim.0 == self.increment).collect();
        if claims.is_empty() {
            return Ok(Vec::new());
        }
        // So few candidates are not worth a sieve.
        let stage = self.goal.stage(self.increment, self.factors, u32::MAX);
        let confirm = |&(increment, candidate, small): &(usize, usize, &Poly)| {
            let (line, outcome) = &self.logged[&(increment, candidate)];
            stage.confirm(candidate, outcome).then(|| (candidate, small.clone())).ok_or(*line)
        };
        claims.par_iter().map(confirm).collect::<Vec<_>>().into_iter().collect()
    }

    /// Decides the candidates that the log lacks, and returns the solutions among them.
    fn decide_the_rest(
        &self,
        journal: Option<&mut Journal>,
        progress: &(impl Fn(Progress) + Sync),
    ) -> io::Result<Vec<(usize, Poly)>> {
        let Self { goal, increment, .. } = *self;
        let candidates = goal.candidates(increment);
        let is_left = |&candidate: &usize| {
            self.shard.has(candidate) && !self.logged.contains_key(&(increment, candidate))
        };
        let start = Progress {
            exponent: goal.exponent,
            increment,
            done: 0,
            total: candidates.clone().filter(is_left).count(),
            log_is_unlocked: journal.as_ref().is_some_and(|journal| !journal.is_locked()),
        };
        if start.total == 0 {
            return Ok(Vec::new());
        }
        progress(start);
        let stage = goal.stage(increment, self.factors, self.shard.count);
        // Short enough that little is lost with a batch, and that the threads end together.
        let own_batch = ((1 << 20) / goal.exponent).clamp(1, 32);
        // Most candidates are other shards', and a job for each would cost more than our own do.
        let batch = own_batch.saturating_mul(self.shard.count as usize);
        let shared = Mutex::new((journal, Vec::new(), start));
        let batches = (0..candidates.len().div_ceil(batch)).into_par_iter().with_max_len(1);
        batches.try_for_each(|index| {
            let mine = candidates.clone().skip(index * batch).take(batch).filter(is_left);
            let outcomes: Vec<_> =
                mine.map(|candidate| (candidate, stage.decide(candidate))).collect();
            if outcomes.is_empty() {
                return Ok(());
            }
            let (journal, solutions, state) = &mut *shared.lock().expect("no thread panics");
            if let Some(journal) = journal {
                journal.append(
                    outcomes
                        .iter()
                        .map(|(candidate, outcome)| log::record(increment, *candidate, outcome)),
                )?;
            }
            state.done += outcomes.len();
            progress(*state);
            for (candidate, outcome) in outcomes {
                if let Outcome::Found(small) = outcome {
                    solutions.push((candidate, small));
                }
            }
            io::Result::Ok(())
        })?;
        let (journal, solutions, _) = shared.into_inner().expect("no thread panics");
        journal.map_or(Ok(()), Journal::sync)?;
        Ok(solutions)
    }
}
