//! Measures every case in short rounds, and takes the median round of each.
//!
//! This process has default flags. Its first argument is the same program built for the native
//! CPU, whose rounds alternate with its own, so that both see the same machine.

#![cfg_attr(feature = "native", feature(portable_simd))]

mod cases;
#[cfg(not(feature = "native"))]
mod report;

use cases::Case;
use std::io;
use std::time::{Duration, Instant};

const SAMPLE: Duration = Duration::from_millis(2);

/// The work, who does it, and the nanoseconds a unit.
type Measurement = (String, String, f64);

/// One round of the cases whose work has `filter` in its name.
fn round(cases: &mut [Case], buffer: &mut [u64], filter: &str) -> Vec<Measurement> {
    let aligned = buffer.as_ptr().align_offset(64);
    let measure = |case: &mut Case| {
        let mut times = 1;
        loop {
            let start = Instant::now();
            (case.body)(&mut buffer[aligned..], times);
            let elapsed = start.elapsed();
            if elapsed >= SAMPLE {
                return (
                    case.work.into(),
                    case.who.clone(),
                    elapsed.as_nanos() as f64 / (times * case.units) as f64,
                );
            }
            times *= 2;
        }
    };
    cases.iter_mut().filter(|case| case.work.contains(filter)).map(measure).collect()
}

fn buffer() -> Vec<u64> {
    vec![1; cases::FILLS[3].1 / 8 + 8]
}

/// Runs a round for each line of input, which is the filter.
#[cfg(feature = "native")]
fn main() -> io::Result<()> {
    let (mut cases, mut buffer) = (cases::all(), buffer());
    for filter in io::stdin().lines() {
        for (work, who, time) in round(&mut cases, &mut buffer, &filter?) {
            println!("{work}\t{who}\t{time}");
        }
        println!();
    }
    Ok(())
}

#[cfg(not(feature = "native"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::io::{BufRead, Write};
    use std::process::{Command, Stdio};
    const ROUNDS: usize = 15;

    let mut args: Vec<String> = std::env::args().skip(1).collect();
    let chart = args
        .iter()
        .position(|arg| arg == "--chart")
        .and_then(|at| args.drain(at..args.len().min(at + 2)).nth(1));
    let (program, filter) =
        (args.first().ok_or("run benches/compare")?, args.get(1).map_or("", String::as_str));
    let mut native = Command::new(program).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let mut requests = native.stdin.take().ok_or("no pipe")?;
    let mut replies = io::BufReader::new(native.stdout.take().ok_or("no pipe")?).lines();

    let (mut cases, mut buffer, mut measurements) = (cases::all(), buffer(), Vec::new());
    for _ in 0..ROUNDS {
        measurements.extend(round(&mut cases, &mut buffer, filter));
        writeln!(requests, "{filter}")?;
        while let [work, who, time] =
            replies.next().ok_or("the native process ended")??.split('\t').collect::<Vec<_>>()[..]
        {
            measurements.push((work.into(), who.into(), time.parse()?));
        }
    }
    drop(requests);
    native.wait()?;
    let results = report::Results::new(measurements);
    results.print();
    chart.map_or(Ok(()), |path| results.chart(&path))
}
