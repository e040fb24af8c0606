//! One machine's part of a search.

use super::SearchError;
use crate::launcher::Task;
use std::{fmt, format, str::FromStr, string::String};

/// Part I of N, counted from 0. It parses from `I/N`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Shard {
    pub(super) index: u32,
    pub(super) count: u32,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { index: 0, count: 1 };

    /// A shard looks at the log of every other, so there cannot be many more.
    const MAX_COUNT: u64 = 1 << 20;

    /// Part `index` of `count`, which is at most 1,048,576.
    pub fn new(index: u32, count: u32) -> Result<Self, SearchError> {
        Self::checked(index.into(), count.into())
    }

    fn checked(index: u64, count: u64) -> Result<Self, SearchError> {
        Err(SearchError::BadRequest(if index >= count {
            format!("there is no shard {index}/{count}: shards count from 0, so I must be below N")
        } else if count > Self::MAX_COUNT {
            format!("{count} shards are above the limit {}", Self::MAX_COUNT)
        } else {
            return Ok(Self { index: index as u32, count: count as u32 });
        }))
    }

    /// This process's part, as [`Task::from_variables`] finds it. `variable` reads a variable,
    /// as `|name| std::env::var(name).ok()` does.
    pub fn from_scheduler(variable: impl Fn(&str) -> Option<String>) -> Result<Self, SearchError> {
        let cause = match Task::from_variables(variable) {
            Ok(Some(task)) => return Self::checked(task.index, task.count),
            Ok(None) => {
                "no scheduler found: no known launcher, such as MPI or Slurm, has set its variables"
                    .into()
            }
            Err(error) => format!("{error}"),
        };
        Err(SearchError::BadRequest(format!("{cause}; give the shard as I/N")))
    }

    /// Whether it is the only shard, and so the whole search.
    pub fn is_whole(self) -> bool {
        self == Self::WHOLE
    }

    /// The index of the shard, of `count`, that has a candidate. It is a hash, because the sieve
    /// removes whole residue classes. The log format depends on it.
    pub(super) fn owner(candidate: usize, count: u32) -> u32 {
        let hash = (candidate as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        ((hash * u64::from(count)) >> 32) as u32
    }

    pub(super) fn has(self, candidate: usize) -> bool {
        Self::owner(candidate, self.count) == self.index
    }
}

impl FromStr for Shard {
    type Err = SearchError;

    fn from_str(text: &str) -> Result<Self, SearchError> {
        match text
            .split_once('/')
            .map(|(index, count)| (index.trim().parse(), count.trim().parse()))
        {
            Some((Ok(index), Ok(count))) => Self::checked(index, count),
            _ => Err(SearchError::BadRequest("a shard is I/N, such as 0/4".into())),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
