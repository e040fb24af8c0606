//! Which task of how many this process is, under MPI or Slurm.
//!
//! ```
//! use rand_trinomial::{TrinomialRng, launcher::Task};
//!
//! let task = Task::from_variables(|name| std::env::var(name).ok())?;
//! let rng = TrinomialRng::stream(42, task.map_or(0, |task| task.index));
//! # Ok::<(), rand_trinomial::launcher::LauncherError>(())
//! ```

use crate::text::excerpt;
use alloc::{format, string::String};
use core::fmt;

/// One of the processes of a parallel run.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Task {
    /// Counted from 0. No other process of the run has it.
    pub index: u64,
    /// The processes of the run.
    pub count: u64,
}

/// Why a launcher's variables name no task.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct LauncherError(String);

impl fmt::Display for LauncherError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for LauncherError {}

const ALONE: Task = Task { index: 0, count: 1 };

impl Task {
    /// This process's task, or `None` outside Open MPI, MPICH and Slurm. `variable` reads
    /// a variable of the environment.
    ///
    /// In a Slurm array the index is the job's place in the array times the ranks of a job,
    /// plus the rank. A batch script that starts no `srun` or `mpirun` is one rank.
    pub fn from_variables(
        variable: impl Fn(&str) -> Option<String>,
    ) -> Result<Option<Self>, LauncherError> {
        let variables = Variables(&variable);
        Ok(match (variables.job()?, variables.rank()?) {
            (Some(job), Some(rank)) => Some(Self {
                index: job.index * rank.count + rank.index,
                count: job.count * rank.count,
            }),
            (job, rank) => job.or(rank),
        })
    }
}

struct Variables<'a>(&'a dyn Fn(&str) -> Option<String>);

impl Variables<'_> {
    /// Below 2^32, so that the product of two fits. An empty variable counts as unset.
    fn get(&self, name: &str) -> Result<Option<u64>, LauncherError> {
        let parse = |value: String| {
            value.trim().parse::<u32>().map(u64::from).map_err(|_| {
                LauncherError(format!("{name} is `{}`, not a whole number", excerpt(&value)))
            })
        };
        self.0(name).filter(|value| !value.is_empty()).map(parse).transpose()
    }

    fn need(&self, name: &str) -> Result<u64, LauncherError> {
        self.get(name)?.ok_or_else(|| LauncherError(format!("{name} is not set")))
    }

    fn task(&self, index: &str, count: &str) -> Result<Option<Task>, LauncherError> {
        match (self.need(index)?, self.need(count)?) {
            (index, count) if index < count => Ok(Some(Task { index, count })),
            (i, n) => {
                Err(LauncherError(format!("{index} is {i}, not below {count}, which is {n}")))
            }
        }
    }

    fn rank(&self) -> Result<Option<Task>, LauncherError> {
        // MPI first: `mpirun` starts its daemons by `srun`, and the ranks inherit their variables.
        for (rank, size) in
            [("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"), ("PMI_RANK", "PMI_SIZE")]
        {
            if self.get(rank)?.is_some() {
                return self.task(rank, size);
            }
        }
        match (self.get("SLURM_PROCID")?, self.get("SLURM_STEP_NUM_TASKS")?) {
            (None, _) => Ok(None),
            (Some(_), Some(_)) => self.task("SLURM_PROCID", "SLURM_STEP_NUM_TASKS"),
            // A batch script: SLURM_NTASKS is what it may start, not what runs.
            (Some(0), None) => Ok(Some(ALONE)),
            (Some(_), None) => self.task("SLURM_PROCID", "SLURM_NTASKS"),
        }
    }

    /// The job's place in its array.
    fn job(&self) -> Result<Option<Task>, LauncherError> {
        let Some(id) = self.get("SLURM_ARRAY_TASK_ID")? else { return Ok(None) };
        let count = self.need("SLURM_ARRAY_TASK_COUNT")?;
        let first = self.get("SLURM_ARRAY_TASK_MIN")?.unwrap_or(0);
        let step = self.get("SLURM_ARRAY_TASK_STEP")?.unwrap_or(1).max(1);
        let end = first + count * step;
        let is_even_range = (first..end).contains(&id)
            && (id - first).is_multiple_of(step)
            && self.get("SLURM_ARRAY_TASK_MAX")?.is_none_or(|last| last + step == end);
        match is_even_range {
            true => Ok(Some(Task { index: (id - first) / step, count })),
            false => Err(LauncherError(
                "the Slurm array is not an even range, so its jobs cannot be counted".into(),
            )),
        }
    }
}
