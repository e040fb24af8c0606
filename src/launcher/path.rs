//! A process's path, which needs no count of processes.

use super::variables::{LauncherError, Variable, Variables};
use alloc::{string::String, vec::Vec};

/// This process's path, for [`substream`](crate::Generator::substream). `variable` reads a variable
/// of the environment.
///
/// The path has the job's index in its array, as the scheduler gives it; then Slurm's job step;
/// then the rank. What is not set is left out, so outside any launcher the path is empty.
/// An array may have gaps, and a job that is run again alone keeps its path.
///
/// Where one launcher runs inside another and their indices differ, the path has both.
pub fn path(variable: impl Fn(&str) -> Option<String>) -> Result<Vec<u64>, LauncherError> {
    let variables = Variables(&variable);
    let mut ranks = variables.mpi_ranks()?;
    // Under MPI, Slurm's rank is that of a daemon, and changes with the number of nodes.
    let mut flux_rank = None;
    if ranks.is_empty() {
        ranks.extend(variables.srun_rank()?);
        flux_rank = variables.flux_rank()?;
    }
    let ids = once_if_equal(variables.array_indices()?)
        .chain(variables.step()?)
        .chain(once_if_equal(ranks))
        .chain(flux_rank)
        .chain(variables.torch_rank()?);
    Ok(ids.map(|id| id.value).collect())
}

/// This process's [`path`], from its own environment.
#[cfg(feature = "std")]
pub fn from_env() -> Result<Vec<u64>, LauncherError> {
    // A value that is not UTF-8 must be refused, and not pass for unset.
    path(|name| std::env::var_os(name).map(|value| value.to_string_lossy().into_owned()))
}

/// Many launchers give one index under several names. If the values differ, any may be the one
/// that tells this process from the others, so all are kept.
#[inline]
fn once_if_equal(mut indices: Vec<Variable>) -> impl Iterator<Item = Variable> {
    if indices.iter().all(|index| index.value == indices[0].value) {
        indices.truncate(1);
    }
    indices.into_iter()
}
