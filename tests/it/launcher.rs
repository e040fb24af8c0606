//! Tasks from the variables that real launchers set.

use crate::common::rows;
use rand_trinomial::launcher::{self, Task};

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

fn path(pairs: &str) -> Vec<u64> {
    launcher::path(environment(pairs)).unwrap()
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
        let paths: std::collections::BTreeSet<_> = run.iter().map(|row| path(&row[1])).collect();
        assert_eq!(paths.len(), run.len(), "{}", run[0][0]);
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
        ("SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_COUNT=0", "not among the array's 0 ids"),
        ("SLURM_ARRAY_TASK_ID=3 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_STEP=2", "not among"),
        ("SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_MIN=1", "not among"),
        ("SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_MAX=0", "without gaps"),
        // From `--array=0,1,5` and `--array=1,3,5,7`.
        ("SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_MAX=5", "without gaps"),
        (
            "SLURM_ARRAY_TASK_ID=3 SLURM_ARRAY_TASK_COUNT=4 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=7 SLURM_ARRAY_TASK_STEP=1",
            "write --array=1-7:2",
        ),
    ] {
        assert!(task(pairs).unwrap_err().contains(cause), "{pairs}");
    }
    let error = launcher::path(environment("PALS_RANKID=-1")).unwrap_err();
    assert!(error.to_string().contains("PALS_RANKID is `-1`"));
}

#[test]
fn each_launcher_gives_a_path_and_a_certain_task_or_an_error() {
    for row in rows("tests/data/launcher-paths.tsv") {
        assert_eq!(format!("{:?}", path(&row[0])), row[1], "{}", row[0]);
        match task(&row[0]) {
            Ok(Some((index, count))) => {
                assert_eq!(format!("{index}/{count}"), row[2], "{}", row[0])
            }
            Ok(None) => assert_eq!("none", row[2], "{}", row[0]),
            Err(error) => {
                let names =
                    row[2].strip_prefix("error ").unwrap_or_else(|| panic!("{}: {error}", row[0]));
                assert!(names.split(' ').all(|name| error.contains(name)), "{}: {error}", row[0]);
            }
        }
    }
}

#[test]
fn a_process_that_would_repeat_anothers_stream_is_refused() {
    for (pairs, cause) in [
        ("PBS_JOBID=123[4].server OMPI_COMM_WORLD_RANK=9", "PBS_ARRAY_INDEX or PBS_ARRAYID is not"),
        ("LSB_BATCH_JID=123[4] LSB_JOBINDEX=0", "LSB_JOBINDEX is not set"),
        ("SLURM_ARRAY_JOB_ID=123 PMI_RANK=1 PMI_SIZE=2", "mpirun -x SLURM_ARRAY_TASK_ID"),
        ("SGE_TASK_FIRST=1", "SGE_TASK_ID is not set"),
        (
            "OMPI_COMM_WORLD_RANK=0 OMPI_COMM_WORLD_SIZE=2 SLURM_STEP_ID=0 SLURM_PROCID=1 SLURM_LOCALID=1",
            "its own `mpirun`",
        ),
        ("SLURM_STEP_ID=-17", "not a whole number"),
    ] {
        let error = launcher::path(environment(pairs)).unwrap_err().to_string();
        assert!(error.contains(cause), "{pairs}: {error}");
        assert_eq!(task(pairs), Err(error));
    }
}
