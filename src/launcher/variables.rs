//! The variables that launchers set, and how to read them.

use crate::text::excerpt;
use alloc::{format, string::String, vec::Vec};
use core::fmt;

/// Why a launcher's variables do not say which process this is.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct LauncherError(pub(super) String);

impl fmt::Display for LauncherError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for LauncherError {}

/// The indices of job arrays.
const ARRAYS: [&str; 8] = [
    "SLURM_ARRAY_TASK_ID",
    "SGE_TASK_ID",
    "PBS_ARRAY_INDEX",
    "PBS_ARRAYID",
    "LSB_JOBINDEX",
    "JOB_COMPLETION_INDEX",
    "AWS_BATCH_JOB_ARRAY_INDEX",
    "FLUX_JOB_CC",
];

/// A variable that only an array's jobs have, and the variables of which one should then be the index.
const ARRAY_SIGNS: [(&str, &[&str]); 5] = [
    ("SLURM_ARRAY_JOB_ID", &["SLURM_ARRAY_TASK_ID"]),
    ("SLURM_ARRAY_TASK_COUNT", &["SLURM_ARRAY_TASK_ID"]),
    ("SGE_TASK_FIRST", &["SGE_TASK_ID"]),
    ("PBS_JOBID", &["PBS_ARRAY_INDEX", "PBS_ARRAYID"]),
    ("LSB_BATCH_JID", &["LSB_JOBINDEX"]),
];

/// The ranks of MPI. `mpirun` may start its daemons by `srun`, and the ranks then inherit their
/// daemon's variables. So those that `srun` can set come last.
const MPI_RANKS: [&str; 6] = [
    "OMPI_COMM_WORLD_RANK",
    "MV2_COMM_WORLD_RANK",
    "PMI_ID",
    "PMI_RANK",
    "PALS_RANKID",
    "PMIX_RANK",
];

/// Slurm gives ids from here on to what is not a step of `srun`, such as the shell of `salloc`.
/// From version 26.05 it prints them with a sign, as -16 to -1.
const SPECIAL_STEPS: u64 = 0xFFFF_FFF0;

/// A variable that is set.
#[derive(Clone, Copy)]
pub(super) struct Variable {
    pub name: &'static str,
    /// Below 2^32, so that the product of two fits.
    pub value: u64,
}

impl fmt::Display for Variable {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is {}", self.name, self.value)
    }
}

/// Reads the environment.
pub(super) struct Variables<'a>(pub &'a dyn Fn(&str) -> Option<String>);

impl Variables<'_> {
    /// An empty variable counts as unset.
    #[inline]
    pub fn get(&self, name: &'static str) -> Result<Option<Variable>, LauncherError> {
        let text = self.0(name).unwrap_or_default();
        match (name, text.trim()) {
            // Grid Engine and LSF set their index outside an array too.
            ("SGE_TASK_ID", "undefined") | ("LSB_JOBINDEX", "0") => Ok(None),
            _ if text.is_empty() => Ok(None),
            ("SLURM_STEP_ID" | "SLURM_STEPID", id) if matches!(id.parse(), Ok(-16..0)) => Ok(None),
            (_, number) => match number.parse::<u32>() {
                Ok(value) => Ok(Some(Variable { name, value: value.into() })),
                Err(_) => Err(LauncherError(format!(
                    "{name} is `{}`, not a whole number below 2^32",
                    excerpt(&text)
                ))),
            },
        }
    }

    #[inline]
    pub fn number(&self, name: &'static str) -> Result<Option<u64>, LauncherError> {
        Ok(self.get(name)?.map(|variable| variable.value))
    }

    #[inline]
    fn each(&self, names: &[&'static str]) -> Result<Vec<Variable>, LauncherError> {
        names.iter().filter_map(|name| self.get(name).transpose()).collect()
    }

    #[inline]
    pub fn array_indices(&self) -> Result<Vec<Variable>, LauncherError> {
        for (sign, indices) in ARRAY_SIGNS {
            let text = self.0(sign).unwrap_or_default();
            let is_in_array = match sign {
                // Every job has an id, and that of an array's job looks like `123[4]`.
                "PBS_JOBID" | "LSB_BATCH_JID" => text.contains('['),
                _ => !["", "undefined"].contains(&text.trim()),
            };
            if is_in_array && self.each(indices)?.is_empty() {
                let index = indices.join(" or ");
                return Err(LauncherError(format!(
                    "{sign} is `{}`, so this job is in an array, but {index} is not set; make the launcher pass it on, as `mpirun -x {}` does",
                    excerpt(&text),
                    indices[0]
                )));
            }
        }
        self.each(&ARRAYS)
    }

    #[inline]
    pub fn mpi_ranks(&self) -> Result<Vec<Variable>, LauncherError> {
        let ranks = self.each(&MPI_RANKS)?;
        // `mpirun` starts one daemon on a node, so a later task of a node has its own `mpirun`.
        // Unless a rank is that task's, the ranks of the other tasks look the same as these.
        if let Some(rank) = ranks.first()
            && self.number("SLURM_LOCALID")?.is_some_and(|place| place > 0)
            && self.get("FLUX_TASK_RANK")?.is_none()
            && let Some(task) = self.srun_rank()?
            && ranks.iter().all(|rank| rank.value != task.value)
        {
            return Err(LauncherError(format!(
                "{rank}, and {task}, so each task of `srun` has started its own `mpirun`, and they would repeat each other's ranks; use only one of the two"
            )));
        }
        Ok(ranks)
    }

    /// The rank under Flux, if it is needed to tell this process from the others.
    #[inline]
    pub fn flux_rank(&self) -> Result<Option<Variable>, LauncherError> {
        let Some(rank) = self.get("FLUX_TASK_RANK")? else { return Ok(None) };
        let size = self.number("FLUX_JOB_SIZE")?;
        // torchrun numbers all processes if its group has every task, or if its ranks are Flux's.
        let is_numbered_by_torch = match self.torch_rank()? {
            Some(_) if size.is_none() => false,
            Some(torch) => {
                size == self.number("GROUP_WORLD_SIZE")?
                    || (self.get("GROUP_WORLD_SIZE")?.is_none()
                        && (torch.value, self.number("WORLD_SIZE")?) == (rank.value, size))
            }
            None => false,
        };
        Ok((size != Some(1) && !is_numbered_by_torch).then_some(rank))
    }

    /// The number of this `srun` within its job.
    #[inline]
    pub fn step(&self) -> Result<Option<Variable>, LauncherError> {
        let ids = self.each(&["SLURM_STEP_ID", "SLURM_STEPID"])?;
        Ok(ids.first().copied().filter(|step| step.value < SPECIAL_STEPS))
    }

    /// The rank under `srun`. A batch script has SLURM_PROCID=0 too, but is no rank.
    #[inline]
    pub fn srun_rank(&self) -> Result<Option<Variable>, LauncherError> {
        let is_step = self.step()?.or(self.get("SLURM_STEP_NUM_TASKS")?).is_some();
        Ok(self.get("SLURM_PROCID")?.filter(|rank| is_step || rank.value > 0))
    }

    /// The rank under torchrun. RANK alone is too common a name to mean that.
    #[inline]
    pub fn torch_rank(&self) -> Result<Option<Variable>, LauncherError> {
        match self.0("WORLD_SIZE") {
            Some(size) if !size.is_empty() => self.get("RANK"),
            _ => Ok(None),
        }
    }
}
