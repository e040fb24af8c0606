//! Which task of how many a process is, where the variables leave no doubt.

use super::variables::{LauncherError, Variable, Variables};
use alloc::{format, string::String};

/// One of the processes of a parallel run. Use it to divide work, and [`path`](super::path) to
/// choose a stream.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Task {
    /// Counted from 0. No other process of the run has it.
    pub index: u64,
    /// The processes of the run.
    pub count: u64,
}

const ALONE: Task = Task { index: 0, count: 1 };

impl Task {
    /// This process's task, or `None` outside every launcher that this module knows. `variable`
    /// reads a variable of the environment. If the variables show a parallel run, but give no
    /// certain index and count, the error names them.
    ///
    /// In an array the index is the job's place in the array times the ranks of a job,
    /// plus the rank. A batch script that starts no `srun` or `mpirun` is one rank.
    /// Each `srun` or `mpirun` is a run of its own.
    pub fn from_variables(
        variable: impl Fn(&str) -> Option<String>,
    ) -> Result<Option<Self>, LauncherError> {
        let variables = Variables(&variable);
        Ok(match (job(&variables)?, rank(&variables)?) {
            (Some(job), Some(rank)) => Some(Self {
                index: job.index * rank.count + rank.index,
                count: job.count * rank.count,
            }),
            (job, rank) => job.or(rank),
        })
    }
}

/// The variable `name`, without which `index` is no use.
#[inline]
fn need(variables: &Variables, index: Variable, name: &'static str) -> Result<u64, LauncherError> {
    variables.number(name)?.ok_or_else(|| LauncherError(format!("{index}, but {name} is not set")))
}

/// The task of a rank, whose count is in the variable `size`.
#[inline]
fn counted(
    variables: &Variables,
    rank: Variable,
    size: &'static str,
) -> Result<Task, LauncherError> {
    match need(variables, rank, size)? {
        count if rank.value < count => Ok(Task { index: rank.value, count }),
        count => Err(LauncherError(format!("{rank}, not below {size}, which is {count}"))),
    }
}

#[inline]
fn uncounted(index: Variable) -> LauncherError {
    LauncherError(format!("{index}, but no variable says how many tasks there are"))
}

#[inline]
fn rank(variables: &Variables) -> Result<Option<Task>, LauncherError> {
    let outer = launcher_rank(variables)?;
    let Some(rank) = variables.torch_rank()? else {
        return Ok(outer.map(|(_, task)| task).or(variables.get("SLURM_PROCID")?.map(|_| ALONE)));
    };
    let task = counted(variables, rank, "WORLD_SIZE")?;
    // Several torchruns number their ranks together only if they have formed one group.
    let torchruns = variables.number("GROUP_WORLD_SIZE")?.unwrap_or(1);
    match outer {
        Some((_, outer)) if task == ALONE => Ok(Some(outer)),
        Some((name, outer)) if outer != task && ![1, torchruns].contains(&outer.count) => {
            Err(LauncherError(format!(
                "{rank} of {}, and {name} of {}, so either could be the rank",
                task.count, outer.count
            )))
        }
        _ => Ok(Some(task)),
    }
}

/// The task, and the variable that gives it.
#[inline]
fn launcher_rank(variables: &Variables) -> Result<Option<(Variable, Task)>, LauncherError> {
    let (srun, flux) = (variables.srun_rank()?, variables.flux_rank()?);
    let Some(rank) = variables.mpi_ranks()?.first().copied().or(flux).or(srun) else {
        return Ok(None);
    };
    let size = match rank.name {
        "OMPI_COMM_WORLD_RANK" => "OMPI_COMM_WORLD_SIZE",
        "MV2_COMM_WORLD_RANK" => "MV2_COMM_WORLD_SIZE",
        "PMI_ID" | "PMI_RANK" => "PMI_SIZE",
        // PALS and PMIx set no size, so their rank counts only if it is also that of Flux or `srun`.
        _ if flux.is_some_and(|flux| flux.value == rank.value) => "FLUX_JOB_SIZE",
        _ if srun.is_none_or(|srun| srun.value != rank.value) => return Err(uncounted(rank)),
        _ if variables.get("SLURM_STEP_NUM_TASKS")?.is_some() => "SLURM_STEP_NUM_TASKS",
        _ => "SLURM_NTASKS",
    };
    let task = counted(variables, rank, size)?;
    match variables.step()? {
        // A script that starts `srun -n 1` many times looks like this in each.
        Some(step) if step.value > 0 && task == ALONE && srun.is_some() => {
            Err(LauncherError(format!(
                "{step}, so this lone task may be the whole run, or one of several steps of `srun`"
            )))
        }
        _ => Ok(Some((rank, task))),
    }
}

/// The job's place in its array.
#[inline]
fn job(variables: &Variables) -> Result<Option<Task>, LauncherError> {
    let indices = variables.array_indices()?;
    let Some(&index) = indices.first() else { return Ok(None) };
    if let Some(other) = indices.iter().find(|other| other.value != index.value) {
        return Err(LauncherError(format!(
            "{index}, and {other}, so either could be the job's index"
        )));
    }
    let (task, usual_first) = match index.name {
        "SLURM_ARRAY_TASK_ID" => (slurm_job(variables, index)?, 0),
        "SGE_TASK_ID" => (grid_engine_job(variables, index)?, 1),
        _ => return Err(uncounted(index)),
    };
    if task == ALONE && index.value != usual_first {
        return Err(LauncherError(format!(
            "{index} in an array of one job, which may be the whole run, or one job of a larger array that is run again"
        )));
    }
    Ok(Some(task))
}

#[inline]
fn slurm_job(variables: &Variables, index: Variable) -> Result<Task, LauncherError> {
    let count = need(variables, index, "SLURM_ARRAY_TASK_COUNT")?;
    let first = variables.number("SLURM_ARRAY_TASK_MIN")?.unwrap_or(0);
    let step = variables.number("SLURM_ARRAY_TASK_STEP")?.unwrap_or(1).max(1);
    match variables.number("SLURM_ARRAY_TASK_MAX")? {
        Some(last) if last + step != first + count * step => {
            let advice = match last.checked_sub(first).filter(|&span| count > 1 && span > 0) {
                Some(span) if span.is_multiple_of(count - 1) => {
                    format!(
                        "if its jobs are evenly spaced, write --array={first}-{last}:{}",
                        span / (count - 1)
                    )
                }
                _ => "write one range without gaps, as --array=FIRST-LAST:STEP".into(),
            };
            Err(LauncherError(format!(
                "SLURM_ARRAY_TASK_COUNT is {count}, but the range from {first} to {last} with a \
                 SLURM_ARRAY_TASK_STEP of {step} has another number of jobs. So the array was given as a list, \
                 and Slurm does not tell a job its place in a list: {advice}"
            )))
        }
        _ => place(index, first, step, count),
    }
}

#[inline]
fn grid_engine_job(variables: &Variables, index: Variable) -> Result<Task, LauncherError> {
    let first = need(variables, index, "SGE_TASK_FIRST")?;
    let last = need(variables, index, "SGE_TASK_LAST")?;
    let step = need(variables, index, "SGE_TASK_STEPSIZE")?.max(1);
    // The count stays below 2^32, as those of the other launchers do.
    let count = ((last + step).saturating_sub(first) / step).min(u32::MAX.into());
    place(index, first, step, count)
}

/// The place of `index` among `count` ids that start at `first` and lie `step` apart.
#[inline]
fn place(index: Variable, first: u64, step: u64, count: u64) -> Result<Task, LauncherError> {
    match index.value.checked_sub(first) {
        Some(past) if past.is_multiple_of(step) && past / step < count => {
            Ok(Task { index: past / step, count })
        }
        _ => Err(LauncherError(format!(
            "{index}, which is not among the array's {count} ids from {first} in steps of {step}"
        ))),
    }
}
