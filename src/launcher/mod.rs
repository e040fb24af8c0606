//! Which process of a parallel run this is, from the variables that its launcher sets.
//!
//! ```
//! use rand_trinomial::{FastRng, launcher};
//!
//! let path = launcher::path(|name| std::env::var(name).ok())?;
//! let rng = FastRng::substream(42, &path);
//! # Ok::<(), launcher::LauncherError>(())
//! ```
//!
//! With the feature `std`, `from_env()` is that call.
//!
//! It knows the ranks of Open MPI, MPICH, MVAPICH, PMIx, PALS, torchrun, Flux and Slurm, and the job arrays of
//! Slurm, Flux, PBS, Torque, LSF, Grid Engine, Kubernetes and AWS Batch. Under another launcher every process
//! gets the same path, so push that launcher's index onto it yourself.
//!
//! # Variables
//!
//! | launcher | index | count |
//! |---|---|---|
//! | Open MPI | `OMPI_COMM_WORLD_RANK` | `OMPI_COMM_WORLD_SIZE` |
//! | MVAPICH | `MV2_COMM_WORLD_RANK` | `MV2_COMM_WORLD_SIZE` |
//! | MPICH | `PMI_RANK`, or `PMI_ID` with `-pmi-port` | `PMI_SIZE`, but none with `-pmi-port` |
//! | PALS, PMIx | `PALS_RANKID`, `PMIX_RANK` | none |
//! | `srun`, unless MPI gives a rank | `SLURM_STEP_ID`, `SLURM_PROCID` | `SLURM_STEP_NUM_TASKS` |
//! | Flux, unless MPI or torchrun numbers its tasks | `FLUX_TASK_RANK` | `FLUX_JOB_SIZE` |
//! | Flux's copies, from `--cc` | `FLUX_JOB_CC` | none |
//! | torchrun | `RANK`, if `WORLD_SIZE` is set | `WORLD_SIZE` |
//! | a Slurm array | `SLURM_ARRAY_TASK_ID` | `SLURM_ARRAY_TASK_COUNT`, with `_MIN`, `_MAX` and `_STEP` |
//! | a Grid Engine array | `SGE_TASK_ID`, unless it is `undefined` | `SGE_TASK_FIRST`, `_LAST` and `_STEPSIZE` |
//! | a PBS or Torque array | `PBS_ARRAY_INDEX`, `PBS_ARRAYID` | none |
//! | an LSF array | `LSB_JOBINDEX`, unless it is 0 | none |
//! | Kubernetes, AWS Batch | `JOB_COMPLETION_INDEX`, `AWS_BATCH_JOB_ARRAY_INDEX` | none |
//!
//! In an array, a [`Task`]'s index is the job's position in the array times the number of ranks, plus the rank.

mod path;
mod task;
mod variables;

#[cfg(feature = "std")]
pub use path::from_env;
pub use path::path;
pub use task::Task;
pub use variables::LauncherError;
