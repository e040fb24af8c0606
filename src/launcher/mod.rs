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

mod path;
mod task;
mod variables;

#[cfg(feature = "std")]
pub use path::from_env;
pub use path::path;
pub use task::Task;
pub use variables::LauncherError;
