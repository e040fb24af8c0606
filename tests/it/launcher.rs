//! Tasks from the variables that real launchers set.

use crate::common::rows;
use rand_trinomial::launcher::Task;

/// Reads `NAME=value` pairs as an environment.
pub fn environment(pairs: &str) -> impl Fn(&str) -> Option<String> {
    move |name| {
        pairs.split(' ').find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.into()))
    }
}

fn task(pairs: &str) -> Result<Option<(u64, u64)>, String> {
    let task = Task::from_variables(environment(pairs)).map_err(|error| error.to_string())?;
    Ok(task.map(|task| (task.index, task.count)))
}

#[test]
fn the_processes_of_a_run_take_each_task_once() {
    let rows = rows("tests/data/launchers.tsv");
    let runs: Vec<_> = rows.chunk_by(|a, b| a[0] == b[0]).collect();
    assert_eq!(runs.len(), 11);
    for run in runs {
        let mut tasks: Vec<_> = run.iter().map(|row| task(&row[1]).unwrap().unwrap()).collect();
        tasks.sort_unstable();
        let count = run.len() as u64;
        assert!(tasks.into_iter().eq((0..count).map(|index| (index, count))), "{}", run[0][0]);
    }
}

#[test]
fn the_ranks_of_one_job_are_neighbours() {
    let job = "SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_COUNT=3";
    assert_eq!(task(&format!("{job} PMI_RANK=1 PMI_SIZE=4")), Ok(Some((9, 12))));
    assert_eq!([task(""), task("PMI_RANK=")], [Ok(None), Ok(None)]);
}

#[test]
fn variables_that_make_no_sense_are_named() {
    for (pairs, cause) in [
        ("PMI_RANK=1", "PMI_SIZE is not set"),
        ("PMI_RANK=2 PMI_SIZE=2", "PMI_RANK is 2, not below PMI_SIZE"),
        ("OMPI_COMM_WORLD_RANK=x", "not a whole number"),
        ("SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_COUNT=0", "not an even range"),
        // From `--array=0,1,4`.
        ("SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_MAX=4", "even range"),
    ] {
        assert!(task(pairs).unwrap_err().contains(cause), "{pairs}");
    }
}
