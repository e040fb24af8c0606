//! TestU01's batteries, with a process for each test, because TestU01 has global state.
//!
//! A worker is this program with the same arguments and `--worker N`. TestU01 prints to its
//! standard output, so it reports on standard error, as the record that the log keeps.
//! It gets the words of `--after` on its standard input.

use super::args::{Args, Half, Name};
use super::stdin::Stdin;
use crate::failure::{Failure, note, warn_of_no_lock};
use crate::generator::{Boxed, ByteSource, Bytes};
use crate::{input, progress};
use num_bigint::BigUint;
use rand_trinomial::internal::Journal;
use rand_trinomial::rand_core::Infallible;
use rand_trinomial::stats::Statistic;
use rand_trinomial::stats::testu01::{self, Crush, TestU01};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::sync::Mutex;
use std::time::Duration;

const FORMAT: &str = "trinomial-testu01-log 1";

/// Test k starts k − 1 stream distances on, so that no two tests see the same words.
const SPACING: [u32; 5] = [0x5CED_C835, 0xF39C_C060, 0x7F4A_7C15, 0x9E37_79B9, 1];

fn battery(name: Name) -> Crush {
    match name {
        Name::Bigcrush => Crush::Big,
        Name::Crush => Crush::Medium,
        _ => Crush::Small,
    }
}

fn half(args: &Args, generator: Option<&Boxed>) -> Half {
    let narrow = generator.is_some_and(|generator| generator.width() == 4);
    args.crush.half.unwrap_or(if narrow { Half::Both } else { Half::High })
}

/// What was tested, and the results.
pub fn run(args: &Args) -> Result<(String, Vec<Statistic>), Failure> {
    TestU01::load().map_err(Failure::input)?;
    args.crush.threads.apply()?;
    let all = 1..=battery(args.battery).tests();
    if let Some(test) = args.crush.tests.iter().find(|test| !all.contains(test)) {
        return Err(Failure::at(
            "--tests",
            format!("there is no test {test}: they count from 1 to {}", all.end()),
        ));
    }
    let wanted: Vec<usize> =
        all.filter(|test| args.crush.tests.is_empty() || args.crush.tests.contains(test)).collect();
    let (source, fingerprint) = describe(args)?;

    let (mut journal, mut done) = (None, BTreeMap::new());
    let in_log = |cause: &dyn std::fmt::Display| {
        Failure::at(args.crush.out.as_deref().unwrap_or(Path::new("")).display(), cause)
    };
    if let Some(path) = &args.crush.out {
        let identity = format!("{source}, first bytes {fingerprint:016x}").replace('\n', " ");
        let (opened, records) =
            Journal::open(path, FORMAT, &identity).map_err(|cause| in_log(&cause))?;
        if !opened.is_locked() {
            warn_of_no_lock(path);
        }
        for (line, record) in records {
            done.extend([parse(&record)
                .ok_or_else(|| in_log(&format!("line {line}: it is not a test's result")))?]);
        }
        journal = Some(opened);
    }
    let left: Vec<usize> = wanted.iter().copied().filter(|test| !done.contains_key(test)).collect();
    progress::working("TestU01");
    let shared = Mutex::new((journal, done, 0));
    let run_one = |&test: &usize| {
        let (record, results) = spawn(test, args.generator.after_bytes.get())?;
        let (journal, done, count) = &mut *shared.lock().expect("no thread panics");
        if let Some(journal) = journal {
            journal
                .append([record])
                .and_then(|()| journal.sync())
                .map_err(|cause| in_log(&cause))?;
        }
        done.insert(test, results);
        *count += 1;
        progress::show(*count, left.len());
        Ok::<_, Failure>(())
    };
    // Workers that share standard input must take turns.
    if args.stdin {
        left.iter().try_for_each(run_one)
    } else {
        left.iter().par_bridge().try_for_each(run_one)
    }?;
    let (_, mut done, _) = shared.into_inner().expect("no thread panics");
    Ok((source, wanted.iter().filter_map(|test| done.remove(test)).flatten().collect()))
}

/// The run in words, and the generator's first bytes, which tell apart two files of one name.
fn describe(args: &Args) -> Result<(String, u64), Failure> {
    let (mut first, mut built) =
        ([0; 8], (!args.stdin).then(|| args.generator.build()).transpose()?);
    built.iter_mut().for_each(|(generator, _)| generator.fill(&mut first));
    let source =
        built.as_ref().map_or("standard input".into(), |(_, lags)| args.generator.describe(*lags));
    let half = half(args, built.as_ref().map(|(generator, _)| generator));
    let bits = format!(
        "{:?}, half {half:?}{}",
        args.battery,
        if args.crush.reverse { ", reversed" } else { "" }
    );
    Ok((format!("{source}, {}", bits.to_lowercase()), u64::from_le_bytes(first)))
}

fn spawn(test: usize, words: Option<&Vec<u8>>) -> Result<(String, Vec<Statistic>), Failure> {
    let no_verdict = |cause: &dyn std::fmt::Display| {
        Failure::Input(format!("test {test} did not finish, so there is no verdict: {cause}"))
    };
    let output = run_worker(test, words).map_err(|cause| {
        no_verdict(&format!("its process cannot start; was this program replaced? {cause}"))
    })?;
    let [printed, said] =
        [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    let record = said.trim_end().lines().last().unwrap_or("");
    if let Some((_, results)) = parse(record).filter(|(k, _)| *k == test && output.status.success())
    {
        return Ok((record.into(), results));
    }
    // TestU01 gives up on some generators that are very bad. It also ends with status 1
    // when memory runs out.
    let gave_up = printed.contains("ERROR in file")
        && !["alloc", "Memoire"].iter().any(|w| printed.contains(w));
    Err(match output.status.code() {
        Some(1) if gave_up => {
            Failure::Check(format!("test {test}: TestU01 gave up: {}", printed.trim()))
        }
        Some(2) => no_verdict(&record.trim_start_matches("error: ")),
        _ => no_verdict(
            &format!("its process ended ({}) {} {}", output.status, printed.trim(), said.trim())
                .trim_end(),
        ),
    })
}

fn run_worker(test: usize, words: Option<&Vec<u8>>) -> io::Result<Output> {
    let mut worker = Command::new(std::env::current_exe()?)
        .args(std::env::args_os().skip(1))
        .arg(format!("--worker={test}"))
        .stdin(if words.is_some() { Stdio::piped() } else { Stdio::inherit() })
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    if let Some((mut stdin, words)) = worker.stdin.take().zip(words) {
        // It fails only if the worker has died, which its status tells.
        let _ = stdin.write_all(words);
    }
    worker.wait_with_output()
}

/// A record is the test's number and a JSON array of names and p-values. The p-values are
/// strings, so that they come back exactly.
fn parse(record: &str) -> Option<(usize, Vec<Statistic>)> {
    let (test, results) = record.split_once(' ')?;
    let results: Vec<(String, String)> = serde_json::from_str(results).ok()?;
    let results = results.into_iter().map(|(name, p)| Some(Statistic::new(name, p.parse().ok()?)));
    Some((test.parse().ok()?, results.collect::<Option<_>>()?))
}

/// An error cannot unwind through TestU01, so input that runs out ends the process.
struct StdinOrExit;

impl ByteSource for StdinOrExit {
    type Error = Infallible;

    fn read_into(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        Stdin.read_into(out).or_else(|cause| {
            Failure::at("standard input", cause).report();
            std::process::exit(2)
        })
    }
}

/// A test can take many minutes, and must not outlive a parent that is killed. The parent reads
/// our standard error, so a write to it fails once the parent is gone.
fn end_with_the_parent() {
    std::thread::spawn(|| {
        while io::stderr().write_all(b"\n").is_ok() {
            std::thread::sleep(Duration::from_millis(250));
        }
        std::process::exit(2)
    });
}

pub fn work(args: &Args, test: usize) -> Result<(), Failure> {
    end_with_the_parent();
    if args.generator.after.is_some() {
        let words = input::read_list(Path::new("-"))?;
        args.generator.after_bytes.get_or_init(|| words);
    }
    let library = TestU01::load().map_err(Failure::input)?;
    let generator =
        (!args.stdin).then(|| args.generator.build()).transpose()?.map(|(generator, _)| generator);
    let half = match half(args, generator.as_ref()) {
        Half::High => testu01::Half::High,
        Half::Low => testu01::Half::Low,
        Half::Both => testu01::Half::Both,
    };
    let (battery, reverse) = (battery(args.battery), args.crush.reverse);
    let results = match generator {
        Some(mut generator) => {
            generator
                .skip(&(BigUint::from_slice(&SPACING) * test.saturating_sub(1)).to_u64_digits());
            library.run(battery, test, half, reverse, &mut Bytes(generator))
        }
        None => library.run(battery, test, half, reverse, &mut Bytes(StdinOrExit)),
    };
    let pair = |result: Statistic| (result.name, format!("{:e}", result.p_value));
    let pairs: Vec<_> = results.map_err(Failure::input)?.into_iter().map(pair).collect();
    note(format_args!("{test} {}", serde_json::json!(pairs)));
    Ok(())
}
