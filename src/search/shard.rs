//! One machine's part of a search.

use super::SearchError;
use std::{fmt, format, str::FromStr, string::String};

/// Part I of N, counted from 0. It parses from `I/N`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Shard {
    pub(super) index: u32,
    pub(super) count: u32,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { index: 0, count: 1 };

    /// Part `index` of `count`.
    pub fn new(index: u32, count: u32) -> Result<Self, SearchError> {
        match index < count {
            true => Ok(Self { index, count }),
            false => Err(SearchError::BadRequest(format!(
                "there is no shard {index}/{count}: shards count from 0, so I must be below N"
            ))),
        }
    }

    /// This process's part, from the variables of Open MPI, a Slurm array or `srun`,
    /// in that order. `variable` reads one, as `|name| std::env::var(name).ok()` does.
    pub fn from_scheduler(variable: impl Fn(&str) -> Option<String>) -> Result<Self, SearchError> {
        let refuse = |cause: String| SearchError::BadRequest(cause);
        let number = |name: &str| {
            let value = variable(name).ok_or_else(|| refuse(format!("{name} is not set")))?;
            value
                .trim()
                .parse::<u32>()
                .map_err(|_| refuse(format!("{name} is `{value}`, not a whole number")))
        };
        let number_or =
            |name: &str, default| if variable(name).is_some() { number(name) } else { Ok(default) };
        if variable("OMPI_COMM_WORLD_RANK").is_some() {
            Self::new(number("OMPI_COMM_WORLD_RANK")?, number("OMPI_COMM_WORLD_SIZE")?)
        } else if variable("SLURM_ARRAY_TASK_ID").is_some() {
            let (id, count) = (number("SLURM_ARRAY_TASK_ID")?, number("SLURM_ARRAY_TASK_COUNT")?);
            let (first, step) = (
                number_or("SLURM_ARRAY_TASK_MIN", 0)?,
                number_or("SLURM_ARRAY_TASK_STEP", 1)?.max(1),
            );
            let last = first.saturating_add(count.saturating_sub(1).saturating_mul(step));
            if id < first
                || (id - first) % step != 0
                || number_or("SLURM_ARRAY_TASK_MAX", last)? != last
            {
                return Err(refuse(
                    "the Slurm array is not an even range; give the shard as I/N".into(),
                ));
            }
            Self::new((id - first) / step, count)
        } else if variable("SLURM_PROCID").is_some() {
            Self::new(number("SLURM_PROCID")?, number("SLURM_NTASKS")?)
        } else {
            Err(refuse("no scheduler found: OMPI_COMM_WORLD_RANK, SLURM_ARRAY_TASK_ID and SLURM_PROCID are not set".into()))
        }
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
            Some((Ok(index), Ok(count))) => Self::new(index, count),
            _ => Err(SearchError::BadRequest("a shard is I/N, such as 0/4".into())),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
