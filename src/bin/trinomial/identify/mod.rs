//! `trinomial identify`.

mod read;

use crate::failure::Failure;
use crate::input::FactorsFlag;
use crate::output::{self, line};
use crate::{plain, progress};
use rand_trinomial::internal::{Structure, shortened};
use rand_trinomial::params::BinarySet;
use rand_trinomial::register::{Layout, Operation, Recurrence, Register, RegisterError, identify};
use rand_trinomial::verify::{Polynomial, Verdict};
use read::{InputFlags, Observed};
use serde_json::{Map, Value, json};

/// Find the recurrence behind observed outputs
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  echo 000010010110011111000110 | trinomial identify --bits\n  \
                        trinomial stream --gen lagged-add --lags 55,24 --count 200 --format dec | trinomial identify"
)]
pub struct Args {
    #[command(flatten)]
    input: InputFlags,
    #[command(flatten)]
    factors: FactorsFlag,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// The greatest degrees whose verdict takes seconds and not hours: for a trinomial, and for more terms.
const MOST_VERIFIED: [usize; 2] = [250_000, 25_000];

/// The facts of a result, as JSON and as lines of text.
#[derive(Default)]
struct Report {
    keys: Map<String, Value>,
    lines: Vec<String>,
}

impl Report {
    fn add(&mut self, keys: Value, text: impl Into<String>) {
        self.keys.extend(keys.as_object().cloned().unwrap_or_default());
        self.lines.push(text.into());
    }
}

pub fn run(args: Args) -> Result<(), Failure> {
    let (factors, (name, observed)) = (args.factors.read(2)?, args.input.read()?);
    progress::working("identifying");
    let found = match identify(observed.outputs(), progress::show) {
        Ok(found) => found,
        Err(RegisterError::NotFound { bits: 0, .. }) => {
            return Err(Failure::at(name, "there are no outputs"));
        }
        Err(error @ RegisterError::NotFound { bits, degree, .. }) => {
            return match args.json {
                true => line(json!({"found": false, "bits": bits, "searched_degree": degree})),
                false => line(error),
            };
        }
        Err(cause) => return Err(Failure::at(name, cause)),
    };
    let (mut report, binary) = (Report::default(), found.polynomial());
    describe(&found, &observed, &mut report);
    let polynomial = Polynomial::Binary(binary.clone());
    report.keys.insert("polynomial".into(), polynomial.to_string().into());
    if found.lags[0] > MOST_VERIFIED[usize::from(found.lags.len() > 2)] {
        let text = format!(
            "{}: not verified, as that may take hours; `trinomial verify` does it",
            shortened(&polynomial.to_string(), 200)
        );
        report.add(json!({"degree": found.lags[0]}), text);
    } else {
        progress::working("verifying");
        let verdict = binary.verify_with(&factors, progress::show);
        let remarks = plain::remarks(
            &polynomial,
            &verdict,
            Structure::of(&polynomial, &verdict, &factors, &progress::show),
        );
        report.add(
            output::verdict_as_json(&polynomial, &verdict, &remarks),
            output::verdict_as_text(&polynomial, &verdict, &remarks),
        );
        if let Some(carries) = found.carries_small_factor(&verdict) {
            let text = match carries {
                true => {
                    "the state still carries the small factor S, so it was not seeded as ours are"
                }
                false => "the state is free of the small factor S, as after our own seeding",
            };
            report.add(json!({"carries_small_factor": carries}), text);
        }
        if let Some(flags) =
            stream_flags(&found, &verdict).filter(|_| matches!(observed, Observed::Decimal(_)))
        {
            let file =
                args.input.file.as_ref().map_or("-".into(), |path| quoted(&path.to_string_lossy()));
            let command = format!("trinomial stream {flags} --after {file} --format dec");
            report.add(json!({"command": command}), format!("to continue them: {command}"));
        }
    }
    if args.json { line(Value::Object(report.keys)) } else { line(report.lines.join("\n")) }
}

fn joined(lags: &[usize]) -> String {
    lags.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

fn describe(found: &Recurrence, observed: &Observed, report: &mut Report) {
    let (name, inverted) = (found.name(), found.is_inverted);
    let pattern = name.map_or(String::new(), |name| format!(": {name}"));
    let text = format!(
        "lags {}{pattern}{}",
        joined(&found.lags),
        if inverted { ", inverted" } else { "" }
    );
    report.add(json!({"found": true, "lags": found.lags, "inverted": inverted}), text);
    report.keys.extend(name.map(|name| ("name".into(), name.into())));
    if !found.other_lags.is_empty() {
        report.add(
            json!({"other_lags": found.other_lags}),
            format!("the lags {} give the same outputs", joined(&found.other_lags)),
        );
    }
    match (found.layout, observed) {
        (Layout::Words(operation, bits), _) => {
            let (key, words) = match operation {
                Operation::Add => ("add", "the sum of those at the lags"),
                Operation::Sub => ("sub", "that at the long lag less that at the short one"),
                Operation::ReversedSub => {
                    ("reversed-sub", "that at the short lag less that at the long one")
                }
                _ => ("xor", "the xor of those at the lags"),
            };
            report.add(
                json!({"operation": key, "width": bits}),
                format!("operation {key}, width {bits}: each word is {words}"),
            );
        }
        (Layout::OneBit(bit), _) => report.add(
            json!({"only_bit": bit}),
            format!("bit {bit} of each word follows it, but the whole words do not"),
        ),
        (_, Observed::Bits(_)) => {}
        (Layout::HighestBitFirst, _) => report.add(
            json!({"bit_order": "highest-first"}),
            "the terms are the bits of each byte, highest first",
        ),
        (_, Observed::Bytes(_)) => report.add(
            json!({"bit_order": "lowest-first"}),
            "the terms are the bits of each byte, lowest first",
        ),
        _ => report.add(
            json!({"operation": "xor", "width": 64, "bit_order": "lowest-first"}),
            "operation xor, width 64: the terms are the bits of each word, lowest first",
        ),
    }
    if found.skipped > 0 {
        report.add(
            json!({"skipped": found.skipped}),
            format!("the first {} terms do not follow it", found.skipped),
        );
    }
    let (degree, bits) = (found.shortest_degree, found.confirming_bits);
    let text = format!(
        "the shortest recurrence has degree {degree}, and {bits} bits agree beyond those that determine it"
    );
    report.add(json!({"shortest_degree": degree, "confirming_bits": bits}), text);
}

/// The flags of a generator that continues the words, if `stream` has one.
fn stream_flags(found: &Recurrence, verdict: &Verdict) -> Option<String> {
    let is_served = match found.lags[..] {
        _ if found.is_inverted || !verdict.status.has_primitive_factor() => false,
        [_] => false,
        [long, short] => BinarySet::prove(long, short).is_ok(),
        _ => matches!(found.layout, Layout::Words(..)) && found.lags[0] <= Register::MAX_LAG,
    };
    let (family, word) = match found.layout {
        Layout::Words(Operation::Xor, bits) => ("lagged-xor", bits),
        Layout::Words(Operation::Add, bits) => ("lagged-add", bits),
        Layout::Words(Operation::Sub, bits) => ("lagged-sub", bits),
        Layout::LowestBitFirst => ("xorshift", 64),
        _ => return None,
    };
    is_served.then(|| format!("--gen {family} --lags {} --word {word}", joined(&found.lags)))
}

/// A file's name as a shell takes it.
fn quoted(name: &str) -> String {
    match name.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        true => name.into(),
        false => format!("'{}'", name.replace('\'', r"'\''")),
    }
}
