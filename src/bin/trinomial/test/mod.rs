//! `trinomial test`.

mod args;
#[cfg(feature = "testu01")]
mod crush;
mod plot;
mod report;
mod stdin;

pub use args::Args;

use crate::failure::{Failure, note};
use crate::generator::{Boxed, Bytes, Kind};
use crate::progress;
use args::Name;
use rand_trinomial::stats::{Battery, Statistic};
use std::io::{self, IsTerminal};
use stdin::Stdin;

pub fn run(args: Args) -> Result<(), Failure> {
    if args.generator.kind == Kind::Ternary {
        return Err(Failure::at(
            "--gen ternary",
            "the batteries test bits, and this generator gives trits",
        ));
    }
    if args.stdin && io::stdin().is_terminal() {
        return Err(Failure::at("--stdin", "standard input is a terminal; pipe the bytes in"));
    }
    if let Some(path) = &args.plot {
        plot::check_path(path)?;
    }
    if !args.stdin
        && args.generator.after.is_none()
        && args.crush.worker.is_none()
        && stdin_is_a_pipe()
    {
        note("note: testing a built-in generator; to test standard input, add --stdin");
    }
    let (source, results) = match args.battery {
        Name::Quick => own_battery(Battery::quick(), &args)?,
        Name::Full => own_battery(Battery::full(), &args)?,
        #[cfg(feature = "testu01")]
        _ => match args.crush.worker {
            Some(test) => return crush::work(&args, test),
            None => crush::run(&args)?,
        },
        #[cfg(not(feature = "testu01"))]
        _ => {
            return Err(Failure::at(
                "--battery",
                "this build lacks TestU01; install it with `--features cli,testu01`",
            ));
        }
    };
    let verdict = report::print(&source, &results, args.json);
    args.plot.map_or(Ok(()), |path| plot::write(&path, &source, &results)).and(verdict)
}

fn stdin_is_a_pipe() -> bool {
    #[cfg(unix)]
    return std::fs::metadata("/dev/stdin").is_ok_and(|stdin| {
        std::os::unix::fs::FileTypeExt::is_fifo(&stdin.file_type()) || stdin.is_file()
    });
    #[cfg(not(unix))]
    false
}

/// What was tested, and the results.
fn own_battery(battery: Battery, args: &Args) -> Result<(String, Vec<Statistic>), Failure> {
    let flags = &args.crush;
    if flags.half.is_some() || flags.reverse || !flags.tests.is_empty() || flags.out.is_some() {
        return Err(Failure::input(
            "--half, --reverse, --tests and --out are for TestU01's batteries",
        ));
    }
    let aimed =
        |(long, short)| battery.lags(long, short).map_err(|cause| Failure::at("--lags", cause));
    if args.stdin {
        let battery = aimed(args.generator.set.binary_lags()?)?;
        progress::working("testing");
        let results = battery.run(&mut Bytes(Stdin), progress::show);
        return Ok((
            "standard input".into(),
            results.map_err(|cause| Failure::at("standard input", cause))?,
        ));
    }
    let (generator, lags @ (n, short)) = args.generator.build()?;
    let battery = aimed(lags)?;
    progress::working("testing");
    // The four parts, by their share of the time.
    let part = |start: usize, share: usize| {
        move |done: usize, total: usize| progress::show(start + share * done / total, 100)
    };
    let seed = args.generator.seed()?;
    let seeds = (0..).map(|step| Bytes(generator.with_seed(seed.wrapping_add(step))));
    let Ok(mut across) = battery.run_across("seeds", seeds, part(0, 25));
    if let Ok(streams) = generator.all_streams() {
        let Ok(results) = battery.run_across("streams", streams.map(Bytes), part(25, 25));
        across.extend(results);
        let stream = |id: usize| {
            Bytes::<Boxed>(generator.nth_stream(id as u64).expect("the set has streams"))
        };
        let Ok(results) = battery.run_on_three("streams 0, s, n", [0, n - short, n].map(stream));
        across.extend(results);
    }
    let Ok(mut results) = battery.run(&mut Bytes(generator), part(50, 50));
    results.extend(across);
    Ok((args.generator.describe(lags), results))
}
