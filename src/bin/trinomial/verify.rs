//! `trinomial verify`.

use crate::failure::{Failure, note};
use crate::input::{self, FactorsFlag, Field};
use crate::{output, plain, progress};
use rand_trinomial::internal::{Structure, decode, excerpt, sheet};
use rand_trinomial::verify::{BinaryPolynomial, Factors, ParseError, Polynomial, Status, Verdict};
use std::io::IsTerminal;
use std::path::PathBuf;

/// Decide whether polynomials are irreducible or primitive, or almost so
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial verify 'x^16+x^3+1' 127,63 --json\n  \
                        trinomial verify --file masks.txt --notation taps --require primitive\n  \
                        trinomial verify --field 3 'x^5 - x + 1'")]
pub struct Args {
    /// Such as x^16+x^3+1, '1 + X**3 + X**16', 16,3, '8 4 3 2 0' or 0x11D [default: standard input]
    #[arg(value_name = "POLY")]
    polynomials: Vec<String>,
    /// Read one polynomial a line; - is standard input
    #[arg(long, value_name = "FILE")]
    file: Option<PathBuf>,
    /// The field of the coefficients
    #[arg(long, default_value = "2")]
    field: Field,
    /// What the bits of a hexadecimal or binary number stand for
    #[arg(long, default_value = "full")]
    notation: Notation,
    #[command(flatten)]
    factors: FactorsFlag,
    /// Exit with 1 unless every polynomial is proved to be at least this
    #[arg(long, value_name = "STATUS")]
    require: Option<Requirement>,
    /// For Mersenne exponents, also run the decimation test, and fail if the two disagree
    #[arg(long)]
    cross_check: bool,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Notation {
    /// Bit i is the coefficient of x^i
    Full,
    /// Bit i is that of x^(i+1), and the constant is implied: Koopman's lists, Galois masks
    Taps,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Requirement {
    /// Of maximal length
    Primitive,
    /// Without proper factors
    Irreducible,
    /// Primitive, or with a primitive factor of more than half its degree
    AlmostPrimitive,
}

impl Requirement {
    /// How the verdict falls short, if it does.
    fn shortfall(self, verdict: &Verdict) -> Option<String> {
        let irreducible = matches!(verdict.status, Status::Primitive | Status::Irreducible);
        let (name, met, could_be) = match self {
            Self::Primitive => ("primitive", verdict.status == Status::Primitive, irreducible),
            Self::Irreducible => ("irreducible", irreducible, false),
            Self::AlmostPrimitive => {
                ("almost primitive", verdict.status.has_primitive_factor(), true)
            }
        };
        (!met).then(|| match could_be && verdict.primitivity_unknown {
            true => format!("is not known to be {name} (see --factors)"),
            false => format!("is not {name}"),
        })
    }
}

pub fn run(args: Args) -> Result<(), Failure> {
    if args.cross_check && args.field == Field::Ternary {
        return Err(Failure::at("--cross-check", "the decimation test is for GF(2) only"));
    }
    if args.notation == Notation::Taps && args.field == Field::Ternary {
        return Err(Failure::at("--notation", "taps are for GF(2) only"));
    }
    if args.require == Some(Requirement::AlmostPrimitive) && args.field == Field::Ternary {
        return Err(Failure::at("--require", "almost-primitive is decided over GF(2) only"));
    }
    // Everything is read first, so that a typo in the last line does not wait for hours of work.
    let (polynomials, unread) = read_all(&args)?;
    let factors = args.factors.read(args.field as u8)?;
    let mut short = 0;
    for polynomial in &polynomials {
        let (verdict, printed) = verify(polynomial, &factors, &args);
        match printed {
            Err(Failure::ClosedPipe) if args.require.is_none() => break,
            // The exit status is still wanted.
            Err(Failure::ClosedPipe) => {}
            other => other?,
        }
        if let Some(shortfall) = args.require.and_then(|required| required.shortfall(&verdict)) {
            note(format_args!("error: {polynomial} {shortfall}"));
            short += 1;
        }
    }
    let total = polynomials.len() + unread;
    match (unread, short) {
        (0, 0) => Ok(()),
        (0, _) => Err(Failure::Check(format!("{short} of {total} fell short of --require"))),
        _ => Err(Failure::Input(format!("{unread} of {total} could not be read"))),
    }
}

/// The polynomials, and the number of bad ones, each of which is named here.
fn read_all(args: &Args) -> Result<(Vec<Polynomial>, usize), Failure> {
    let parse = |text: &str| -> Result<Polynomial, ParseError> {
        match args.field {
            Field::Binary if args.notation == Notation::Taps => {
                BinaryPolynomial::parse_taps(text).map(Polynomial::Binary)
            }
            Field::Binary => text.parse().map(Polynomial::Binary),
            Field::Ternary => text.parse().map(Polynomial::Ternary),
        }
    };
    let argument =
        |text: &String| parse(text).map_err(|cause| format!("`{}`: {cause}", excerpt(text)));
    let mut results: Vec<_> = rejoined(&args.polynomials).iter().map(argument).collect();
    let piped = results.is_empty() && !std::io::stdin().is_terminal();
    if let Some(path) = args.file.clone().or(piped.then(|| "-".into())) {
        let (name, text) = (input::name(&path), decode(&input::read(&path)?));
        let [_, rows] = sheet::titles_and_data(&text);
        results.extend(rows.into_iter().map(|(line, text)| {
            parse(text).map_err(|cause| format!("{name}: line {line}: {cause}"))
        }));
    }
    match &results[..] {
        [] => Err(Failure::input(
            "there is no polynomial to verify; try `trinomial verify x^16+x^3+1`",
        )),
        [Err(cause)] => Err(Failure::input(cause)),
        all => {
            let bad = all.iter().filter_map(|result| result.as_ref().err());
            let unread = bad.inspect(|cause| note(format_args!("error: {cause}"))).count();
            Ok((results.into_iter().flatten().collect(), unread))
        }
    }
}

/// Without quotes, the shell splits `16 3 0` or `x^16 + x^3 + 1` into several arguments.
fn rejoined(arguments: &[String]) -> Vec<String> {
    let is_number =
        |text: &String| text.trim_end_matches(',').bytes().all(|byte| byte.is_ascii_digit());
    let is_sign = |text: &String| text == "+" || text == "-";
    if arguments.len() > 1 && (arguments.iter().all(is_number) || arguments.iter().any(is_sign)) {
        vec![arguments.join(" ")]
    } else {
        arguments.to_vec()
    }
}

/// The verdict, and whether it was printed and stands.
fn verify(
    polynomial: &Polynomial,
    factors: &Factors,
    args: &Args,
) -> (Verdict, Result<(), Failure>) {
    progress::working(excerpt(&polynomial.to_string()));
    let show = progress::show;
    let (verdict, agrees) = match polynomial {
        Polynomial::Binary(binary) => {
            let verdict = binary.verify_with(factors, show);
            let agrees = args.cross_check.then(|| binary.cross_check(&verdict, show));
            (verdict, agrees)
        }
        Polynomial::Ternary(ternary) => (ternary.verify_with(factors, show), None),
        _ => unreachable!("`read_all` makes no other kind"),
    };
    let word = agrees.map(|agrees| match agrees {
        Some(true) => "agrees",
        Some(false) => "disagrees",
        None => "not-applicable",
    });
    let remark = word.map(|word| output::Remark {
        key: "cross_check",
        value: word.into(),
        text: format!(", cross-check {word}"),
    });
    let structure = Structure::of(polynomial, &verdict, factors, &show);
    let remarks: Vec<_> =
        remark.into_iter().chain(plain::remarks(polynomial, &verdict, structure)).collect();
    let printed = output::verdict(polynomial, &verdict, &remarks, args.json);
    if agrees == Some(Some(false)) {
        return (
            verdict,
            Err(Failure::Check(format!(
                "THE TWO METHODS DISAGREE on {polynomial}: trust neither result. This is a bug or a hardware fault"
            ))),
        );
    }
    (verdict, printed)
}
