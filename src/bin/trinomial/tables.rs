//! `trinomial tables`.

use crate::failure::Failure;
use crate::input::{ThreadsFlag, number};
use crate::{output::line, progress};
use rand_trinomial::internal::{content_lines, sobol_table, sync_folder_of};
use rand_trinomial::params::BinarySet;
use rand_trinomial::search::{regenerate, table_exponents};
use rand_trinomial::tables::{BinaryRow, TableError, Tables};
use rayon::prelude::*;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

/// List, prove or rebuild the tables of parameter sets
#[derive(clap::Subcommand)]
#[command(after_help = "Example:\n  trinomial tables list")]
pub enum Args {
    /// List the shipped sets, and say which this build proved
    #[command(after_help = "Example:\n  trinomial tables list")]
    List,
    /// Prove the rows again
    #[command(after_help = "Example:\n  trinomial tables check --up-to 216091")]
    Check {
        /// The largest exponent to prove; the time grows with its square
        #[arg(long, value_name = "R", default_value = "23209", value_parser = number::<usize>)]
        up_to: usize,
        /// Check the tables in this folder [default: those built into the program]
        #[arg(long)]
        dir: Option<PathBuf>,
        #[command(flatten)]
        threads: ThreadsFlag,
    },
    /// Search afresh, and replace those rows; all other lines are kept
    #[command(after_help = "Example:\n  trinomial tables regenerate --dir params")]
    Regenerate {
        /// The largest exponent to search
        #[arg(long, value_name = "R", default_value = "23209", value_parser = number::<usize>)]
        up_to: usize,
        /// Search only this exponent, over GF(2); it can be given several times
        #[arg(long, value_name = "R", conflicts_with = "up_to", value_parser = number::<usize>)]
        exponent: Vec<usize>,
        /// The folder of the tables; a file that it lacks starts as the shipped one
        #[arg(long, default_value = "params")]
        dir: PathBuf,
        #[command(flatten)]
        threads: ThreadsFlag,
    },
}

pub fn run(args: Args) -> Result<(), Failure> {
    match args {
        Args::List => list(),
        Args::Check { up_to, dir, threads } => {
            threads.apply().and_then(|()| check(up_to, dir.as_deref()))
        }
        Args::Regenerate { up_to, exponent, dir, threads } => {
            threads.apply()?;
            let searches = match exponent.is_empty() {
                true => [(2, table_exponents(2, up_to)), (3, table_exponents(3, up_to))],
                false => [(2, exponent), (3, Vec::new())],
            };
            rebuild(&dir, &searches)
        }
    }
}

fn list() -> Result<(), Failure> {
    let tables = Tables::shipped();
    line("GF(2): --params R:S        increment  lags                     f  proved")?;
    for row in tables.binary_rows().map_err(Failure::input)? {
        let built =
            BinarySet::built().iter().any(|set| (set.exponent(), set.s()) == (row.exponent, row.s));
        line(format_args!(
            "{:25}  {:9}  {:20}  {:>4}  {}",
            format!("{}:{}", row.exponent, row.s),
            row.increment,
            format!("{},{}", row.degree(), row.degree() - row.s),
            row.f,
            if built { "by this build" } else { "when it is used" },
        ))?;
    }
    line("\nGF(3): --params N:S        a   b  proved")?;
    for row in tables.ternary_rows().map_err(Failure::input)? {
        line(format_args!(
            "{:24}  {:2}  {:2}  by this build",
            format!("{}:{}", row.degree, row.s),
            row.a,
            row.b
        ))?;
    }
    Ok(())
}

fn check(up_to: usize, dir: Option<&Path>) -> Result<(), Failure> {
    let read = |name: &str| {
        let path = dir.map(|dir| dir.join(name));
        path.map(|path| crate::input::read(&path)).transpose()
    };
    let tables = Tables::read(read)?;
    let place = dir.map_or(String::new(), |dir| format!("{}/", dir.display()));
    let wrong = |error: TableError| Failure::Check(format!("{place}{error}"));
    if let Some((name, _)) = tables.files().find(|(_, text)| content_lines(text).next().is_none()) {
        return Err(Failure::Check(format!("{place}{name} has no rows")));
    }
    tables.check_factors().map_err(wrong)?;
    let (binary, ternary) =
        (tables.binary_rows().map_err(wrong)?, tables.ternary_rows().map_err(wrong)?);
    ternary.iter().try_for_each(|row| tables.prove_ternary(row)).map_err(wrong)?;

    let rows: Vec<&BinaryRow> = binary.iter().filter(|row| row.exponent <= up_to).collect();
    // A squaring's cost grows with the degree.
    let cost = |row: &BinaryRow, squarings: usize| squarings / 1024 * (row.degree() / 1024);
    let (total, done) = (rows.iter().map(|row| cost(row, row.exponent)).sum(), AtomicUsize::new(0));
    progress::working("proving");
    let prove = |row: &&BinaryRow| {
        let counted = std::cell::Cell::new(0);
        let result = tables.prove_binary(row, |squarings, _| {
            let more = cost(row, squarings) - counted.replace(cost(row, squarings));
            progress::show(done.fetch_add(more, Ordering::Relaxed) + more, total);
        });
        result.err()
    };
    let failure = rows.par_iter().with_max_len(1).find_map_first(prove);
    failure.map_or(Ok(()), |error| Err(wrong(error)))?;
    // A folder of tables need not have Joe and Kuo's.
    let sobol = match dir.map(|dir| dir.join(sobol_table::FILE)) {
        Some(path) => path.exists().then(|| crate::input::read_list(&path)).transpose()?,
        None => Some(include_bytes!("../../../params/joe-kuo/new-joe-kuo-6.21201").into()),
    };
    if let Some(text) = &sobol {
        sobol_table::proved_rows(text)
            .and_then(|rows| sobol_table::check_complete(&rows))
            .map_err(wrong)?;
    }
    line(format_args!(
        "{}: the factors multiply out; proved {} rows over GF(2) and {} over GF(3); {} rows above r = {up_to} not checked",
        dir.map_or("shipped tables".into(), |dir| dir.display().to_string()),
        rows.len(),
        ternary.len(),
        binary.len() - rows.len(),
    ))?;
    match sobol {
        Some(_) => line(format_args!(
            "{}: proved {} rows; a search finds that they are all the primitive polynomials up to degree {}, in order",
            sobol_table::FILE,
            sobol_table::ROWS,
            sobol_table::MAX_DEGREE
        )),
        None => Ok(()),
    }
}

fn rebuild(dir: &Path, searches: &[(u8, Vec<usize>)]) -> Result<(), Failure> {
    fs::create_dir_all(dir).map_err(|cause| Failure::at(dir.display(), cause))?;
    let mut tables = Tables::read(|name| {
        dir.join(name).exists().then(|| crate::input::read(&dir.join(name))).transpose()
    })?;
    let before = tables.clone();
    progress::working("searching");
    for (field, exponents) in searches {
        for &exponent in exponents {
            let previous = tables.clone();
            regenerate(&mut tables, *field, exponent, progress::show_search)?;
            // After each exponent, so that a long run that is stopped keeps what it found.
            for ((name, text), (_, old)) in tables.files().zip(previous.files()) {
                let path = dir.join(name);
                if text != old || !path.exists() {
                    replace(&path, text).map_err(|cause| Failure::at(path.display(), cause))?;
                }
            }
        }
    }
    let changed: Vec<_> = tables
        .files()
        .zip(before.files())
        .filter(|(new, old)| new != old)
        .map(|(new, _)| new.0)
        .collect();
    let result = if changed.is_empty() {
        "every row came out as it was".into()
    } else {
        format!("changed {}", changed.join(", "))
    };
    let [binary, ternary] = [0, 1].map(|field| searches[field].1.len());
    line(format_args!(
        "{}: searched {binary} exponents over GF(2) and {ternary} over GF(3); {result}",
        dir.display()
    ))
}

/// Leaves the old file or the new one, wherever the process stops.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let temporary = path.with_extension(format!("{}.tmp", process::id()));
    let write = || {
        let mut file = fs::File::create(&temporary)?;
        if let Ok(old) = path.metadata() {
            file.set_permissions(old.permissions())?;
        }
        file.write_all(text.as_bytes())?;
        file.sync_all()?;
        fs::rename(&temporary, &path)?;
        sync_folder_of(&path)
    };
    write().inspect_err(|_| drop(fs::remove_file(&temporary)))
}
