//! `trinomial verify`.

mod kept;
mod read;

use crate::failure::{Failure, note};
use crate::input::{FactorsFlag, Field};
use crate::{output, plain, progress};
use rand_trinomial::internal::{Structure, excerpt};
use rand_trinomial::verify::{Factors, Polynomial, Status, Verdict};
use read::{Checked, Input, InputFlags};

/// Decide whether polynomials are irreducible or primitive, or almost so
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  trinomial verify 'x^16+x^3+1' 127,63 --json\n  \
                        trinomial verify --file masks.txt --notation taps --require primitive\n  \
                        trinomial verify --file crcs.csv --column poly --notation crc --width width\n  \
                        trinomial verify --field 3 'x^5 - x + 1'")]
pub struct Args {
    #[command(flatten)]
    input: InputFlags,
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
    if args.cross_check && args.input.field == Field::Ternary {
        return Err(Failure::at("--cross-check", "the decimation test is for GF(2) only"));
    }
    if args.require == Some(Requirement::AlmostPrimitive) && args.input.field == Field::Ternary {
        return Err(Failure::at("--require", "almost-primitive is decided over GF(2) only"));
    }
    // Everything is read first, so that a typo in the last line does not wait for hours of work.
    let Checked { kept, total, unread } =
        Input::read(&args.input, args.require.is_some())?.check()?;
    let factors = args.factors.read(args.input.field as u8)?;
    let mut short = 0;
    for polynomial in kept.polynomials() {
        let (verdict, printed) = verify(&polynomial, &factors, &args);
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
    match (unread, short) {
        (0, 0) => Ok(()),
        (0, _) => Err(Failure::Check(format!("{short} of {total} fell short of --require"))),
        _ => Err(Failure::Input(format!("{unread} of {total} could not be read"))),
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
        _ => unreachable!("`Input` makes no other kind"),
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
