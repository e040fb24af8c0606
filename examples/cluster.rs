//! One task a process, with its stream from the launcher: MPI, Slurm or a job array.
//!
//! `mpirun -n 4 cluster` prints the same lines as `cluster 4`, which runs four tasks by itself.

mod common;

use rand_trinomial::launcher;
use std::env;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let run =
        |path: &[u64]| println!("task {path:?}: {} hits of {}", common::hits(path), common::DARTS);
    match env::args().nth(1) {
        Some(count) => {
            let count = count.parse().map_err(|_| "usage: cluster [NUMBER OF TASKS]")?;
            (0..count).for_each(|rank| run(&[rank]));
        }
        None => run(&launcher::from_env()?),
    }
    Ok(())
}
