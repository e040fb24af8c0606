//! One task a process, with its stream from MPI or Slurm.
//!
//! `mpirun -n 4 cluster` prints the same lines as `cluster 4`, which runs four tasks by itself.

mod common;

use rand_trinomial::launcher::Task;
use std::env;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let tasks = match env::args().nth(1) {
        Some(count) => 0..count.parse().map_err(|_| "usage: cluster [NUMBER OF TASKS]")?,
        None => match Task::from_variables(|name| env::var(name).ok())? {
            Some(task) => task.index..task.index + 1,
            None => 0..1,
        },
    };
    for task in tasks {
        println!("task {task}: {} hits of {}", common::hits(task), common::DARTS);
    }
    Ok(())
}
