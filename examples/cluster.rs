//! One task a process, with its stream from the MPI rank or the Slurm array index.
//!
//! `mpirun -n 4 cluster` prints the same lines as `cluster 4`, which runs four tasks by itself.

mod common;

use std::env;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let variables = ["OMPI_COMM_WORLD_RANK", "PMI_RANK", "SLURM_ARRAY_TASK_ID", "SLURM_PROCID"];
    let tasks = match variables.iter().find_map(|name| env::var(name).ok()) {
        Some(rank) => vec![rank.parse()?],
        None => (0..env::args().nth(1).map_or(Ok(1), |count| count.parse())?).collect(),
    };
    for task in tasks {
        println!("task {task}: {} hits of {}", common::hits(task), common::DARTS);
    }
    Ok(())
}
