//! `trinomial search`.

use crate::failure::{Failure, note, warn_of_no_lock};
use crate::input::{FactorsFlag, Field, ThreadsFlag, number};
use crate::{degrees, output, progress};
use rand_trinomial::search::{Found, Search, SearchError, Shard};
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Once;

/// Find almost primitive trinomials by their exponent or their degree, or the first pentanomials
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial search --exponent 9689\n  \
                        trinomial search --degree 64\n  \
                        trinomial search --exponent 256 --terms 5 --limit 3\n  \
                        mpirun -n 4 trinomial search --exponent 44497 --threads 1 --shard auto --out 'r44497-{shard}.log'")]
pub struct Args {
    /// The degree r of the large factor
    #[arg(long, value_name = "R", value_parser = number::<usize>, required_unless_present = "degree")]
    exponent: Option<usize>,
    /// Instead, the degree N of the trinomial itself, or a range such as 2-100; finds each with 2s <= N
    #[arg(long, value_name = "N", value_parser = degrees::range, conflicts_with_all = ["exponent", "increment", "terms", "field", "shard", "out"])]
    degree: Option<RangeInclusive<usize>>,
    /// Try only the degree r + D [default: the least D that has a solution]
    #[arg(long, value_name = "D", value_parser = number::<usize>)]
    increment: Option<usize>,
    /// Accept a large factor that is irreducible but not primitive
    #[arg(long)]
    irreducible: bool,
    /// With 5, find x^R + x^a + x^b + x^c + 1 by rising a, then b, then c
    #[arg(long, default_value = "3")]
    terms: Terms,
    /// With --terms 5, stop after this many [default: 1]; with --degree, after this many of each degree
    #[arg(long, value_name = "K")]
    limit: Option<NonZeroUsize>,
    /// The field of the coefficients
    #[arg(long, default_value = "2")]
    field: Field,
    #[command(flatten)]
    factors: FactorsFlag,
    #[command(flatten)]
    threads: ThreadsFlag,
    /// Do part I of N, counted from 0; `auto` asks MPI or Slurm
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<Shard>,
    /// Keep a log, and resume from it; {shard} in the name stands for I
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

impl Args {
    fn exponent(&self) -> usize {
        self.exponent.expect("clap requires it without --degree")
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Terms {
    #[value(name = "3")]
    Three,
    #[value(name = "5")]
    Five,
}

fn shard(text: &str) -> Result<Shard, SearchError> {
    if text == "auto" {
        Shard::from_scheduler(|name| std::env::var(name).ok())
    } else {
        text.parse()
    }
}

pub fn run(args: Args) -> Result<(), Failure> {
    args.threads.apply()?;
    if let Some(range) = args.degree {
        let limit = args.limit.map_or(usize::MAX, NonZeroUsize::get);
        return degrees::run(range, !args.irreducible, &args.factors.read(2)?, limit, args.json);
    }
    let mut search = match args.field {
        Field::Binary => Search::binary(args.exponent()),
        Field::Ternary => Search::ternary(args.exponent()),
    };
    search = search.factors(args.factors.read(args.field as u8)?);
    if let Some(increment) = args.increment {
        search = search.increment(increment);
    }
    if args.irreducible {
        search = search.irreducible();
    }
    let shard = args.shard.filter(|shard| !shard.is_whole());
    if let Some(shard) = shard {
        search = search.shard(shard);
        if args.out.is_none() && args.terms == Terms::Three {
            note(format_args!(
                "warning: without --out, shard {shard} keeps no log, so there will be nothing to merge"
            ));
        }
    }
    if let Some(path) = &args.out {
        search = search.log(path);
    }
    match (args.terms, args.limit) {
        (Terms::Five, _) => pentanomials(search, &args),
        (Terms::Three, None) => trinomials(&search, shard, &args),
        _ => Err(Failure::at("--limit", "it is for --terms 5; a search for trinomials finds all")),
    }
}

fn pentanomials(search: Search, args: &Args) -> Result<(), Failure> {
    let show = |tried| {
        progress::working(format!("degree {}, {tried} pentanomials tried", args.exponent()))
    };
    let (limit, mut count) = (args.limit.map_or(1, NonZeroUsize::get), 0);
    for found in search.pentanomials(show)?.take(limit) {
        output::verdict(&found.polynomial, &found.verdict, &[], args.json)?;
        count += 1;
    }
    match count {
        0 => note("no pentanomial found"),
        _ if count < limit => note(format_args!("there are only {count}")),
        _ => {}
    }
    Ok(())
}

/// If the search has shown that no trinomial of the degree itself will do.
fn point_to_pentanomials(solutions: &[Found], args: &Args) {
    let none = solutions.iter().all(|found| found.verdict.increment() > Some(0));
    let tried = args.field == Field::Binary && args.increment.unwrap_or(0) == 0;
    if none && tried && !args.json {
        let (r, goal) =
            (args.exponent(), if args.irreducible { "irreducible" } else { "primitive" });
        let flag = if args.irreducible { " --irreducible" } else { "" };
        note(format_args!(
            "note: no trinomial of degree {r} is {goal}; `trinomial search --exponent {r} --terms 5{flag}` finds a pentanomial"
        ));
    }
}

fn trinomials(search: &Search, shard: Option<Shard>, args: &Args) -> Result<(), Failure> {
    progress::working("searching");
    let warned = Once::new();
    let result = search.run(|progress| {
        if let Some(log) = args.out.as_ref().filter(|_| progress.log_is_unlocked) {
            warned.call_once(|| warn_of_no_lock(log));
        }
        progress::show_search(progress);
    });
    let shared_name = shard.is_some()
        && args.out.as_ref().is_some_and(|path| !path.to_string_lossy().contains("{shard}"));
    let solutions = result.map_err(|error| match error {
        SearchError::BadLog(cause) if shared_name => Failure::Input(format!(
            "{cause}\nEach shard needs a log of its own: put {{shard}} in the name"
        )),
        other => other.into(),
    })?;
    let Some(shard) = shard else {
        output::solutions(&solutions, &[], args.json)?;
        point_to_pentanomials(&solutions, args);
        return Ok(());
    };
    note(format_args!(
        "shard {shard} is done, with {} found; {}",
        solutions.len(),
        match args.out {
            Some(_) => "`trinomial merge` of all the logs gives the result",
            None => "that is one shard's part, not the result",
        }
    ));
    if solutions.is_empty() {
        return Ok(());
    }
    let caveat = if args.increment.is_none() && args.field == Field::Binary {
        ": its increment need not be the least"
    } else {
        ""
    };
    let text = format!(" (from shard {shard} alone{caveat})");
    let remark = output::Remark { key: "shard", value: shard.to_string().into(), text };
    output::solutions(&solutions, &[remark], args.json)
}
