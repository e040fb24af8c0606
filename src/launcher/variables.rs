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
const ARRAYS: [&str; 7] = [
    "SLURM_ARRAY_TASK_ID",
    "SGE_TASK_ID",
    "PBS_ARRAY_INDEX",
    "PBS_ARRAYID",
    "LSB_JOBINDEX",
    "JOB_COMPLETION_INDEX",
    "AWS_BATCH_JOB_ARRAY_INDEX",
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
        self.each(&ARRAYS)
    }

    #[inline]
    pub fn mpi_ranks(&self) -> Result<Vec<Variable>, LauncherError> {
        self.each(&MPI_RANKS)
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
