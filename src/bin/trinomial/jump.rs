//! `trinomial jump`.

use crate::failure::Failure;
use crate::input::number;
use crate::{output::line, progress};
use num_bigint::{BigInt, BigUint, Sign};
use rand_trinomial::internal::{excerpt, worded};
use rand_trinomial::verify::BinaryPolynomial;
use serde_json::json;

const MAX_DISTANCE_BITS: u64 = 1 << 20;

/// Each bit of the distance takes a squaring, whose time grows with the degree.
const MAX_WORK: u64 = 1 << 38;

/// Print x^DISTANCE modulo a polynomial, which is the constant of a jump by that distance
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial jump 0x10008828e513b43d5095b8f76579aa001 2^64\n  \
                        trinomial jump 'x^31 + x^3 + 1' -1000 --json")]
pub struct Args {
    /// The generator's characteristic polynomial, in any form that `verify` reads
    #[arg(value_name = "POLY")]
    polynomial: String,
    /// A whole number, or a sum such as 2^64, 2^128-1 or -0x100; at most 2^20 bits
    #[arg(allow_hyphen_values = true, value_parser = distance)]
    distance: BigInt,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn distance(text: &str) -> Result<BigInt, String> {
    const TOO_LONG: &str = "a distance may have at most 2^20 bits";
    let size = |term: &str| {
        let whole = |text: &str| {
            number::<BigUint>(text.trim())
                .map_err(|_| "expected a whole number, or a sum such as 2^128-1")
        };
        let (base, power) = term.split_once('^').unwrap_or((term, "1"));
        let (base, power) = (whole(base)?, u32::try_from(whole(power)?).map_err(|_| TOO_LONG)?);
        let fits = base.bits().saturating_sub(1) * u64::from(power) <= MAX_DISTANCE_BITS;
        if fits { Ok(BigInt::from(base.pow(power))) } else { Err(TOO_LONG) }
    };
    let text = text.trim().replace("**", "^").replace('−', "-").replace('-', "+-");
    let term = |term: &str| {
        term.strip_prefix('-').map_or_else(|| size(term), |term| size(term).map(|size| -size))
    };
    let sum =
        text.strip_prefix('+').unwrap_or(&text).split('+').map(term).sum::<Result<BigInt, _>>()?;
    if sum.bits() <= MAX_DISTANCE_BITS { Ok(sum) } else { Err(TOO_LONG.into()) }
}

pub fn run(args: Args) -> Result<(), Failure> {
    let polynomial: BinaryPolynomial = (args.polynomial.parse()).map_err(|error| {
        Failure::at(format!("`{}`", excerpt(&args.polynomial)), worded(&error, |_| None))
    })?;
    let (degree, (sign, digits)) = (polynomial.exponents()[0], args.distance.to_u64_digits());
    if degree as u64 * args.distance.bits() > MAX_WORK {
        return Err(Failure::input(
            "the degree times the bits of the distance may be at most 2^38",
        ));
    }
    progress::working("jumping");
    let words = match sign {
        Sign::Minus => polynomial.jump_back(&digits),
        _ => polynomial.jump(&digits),
    };
    let whole: String = words.iter().rev().map(|word| format!("{word:016x}")).collect();
    let hex = format!("0x{}", whole.trim_start_matches('0'));
    let words: Vec<String> = words.iter().map(|word| format!("{word:#018x}")).collect();
    match args.json {
        true => line(
            json!({"degree": degree, "distance": args.distance.to_string(), "hex": hex, "words": words}),
        ),
        false => line(format_args!("{hex}\n64-bit words, lowest first: {}", words.join(", "))),
    }
}
