//! `trinomial density`.

use crate::failure::Failure;
use crate::input::{ThreadsFlag, number};
use crate::{output::line, progress};
use rand_trinomial::search::{Density, densities};
use serde_json::json;

/// Count the almost irreducible and almost primitive trinomials over GF(2), by degree
#[derive(clap::Args)]
#[command(after_help = "Example:\n  trinomial density --up-to 500")]
pub struct Args {
    /// The largest degree; the time grows with about its fourth power
    #[arg(long, value_name = "N", value_parser = number::<usize>)]
    up_to: usize,
    #[command(flatten)]
    threads: ThreadsFlag,
    /// Print one JSON object for each degree
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<(), Failure> {
    args.threads.apply()?;
    let densities = densities(args.up_to)?;
    if !args.json {
        line("degree  almost irreducible      total   E_ait  almost primitive      total   E_apt")?;
    }
    progress::working("density");
    let mut without = Vec::new();
    let mut unknown = 0;
    for density in densities {
        progress::show(
            (1e6 * (density.degree as f64 / args.up_to as f64).powi(3)) as usize,
            1_000_000,
        );
        if args.json { line(as_json(&density)) } else { line(as_text(&density)) }?;
        match density.almost_primitive {
            Some(0) => without.push(density.degree),
            Some(_) => {}
            None => unknown += 1,
        }
    }
    if !args.json {
        line(format_args!("degrees with no almost primitive trinomial: {without:?}"))?;
        if unknown > 0 {
            line(format_args!(
                "? marks the counts that need factors which the tables lack ({unknown} degrees)"
            ))?;
        }
    }
    Ok(())
}

fn as_json(density: &Density) -> serde_json::Value {
    json!({
        "degree": density.degree,
        "almost_irreducible": density.almost_irreducible,
        "almost_primitive": density.almost_primitive,
        "total_almost_irreducible": density.total_almost_irreducible,
        "total_almost_primitive": density.total_almost_primitive,
        "e_ait": density.e_ait(),
        "e_apt": density.e_apt(),
    })
}

fn as_text(density: &Density) -> String {
    let count = |count: Option<u64>| count.map_or("?".into(), |count| count.to_string());
    format!(
        "{:6}  {:18}  {:9}  {:.4}  {:>16}  {:>9}  {:>6}",
        density.degree,
        density.almost_irreducible,
        density.total_almost_irreducible,
        density.e_ait(),
        count(density.almost_primitive),
        count(density.total_almost_primitive),
        density.e_apt().map_or("?".into(), |share| format!("{share:.4}")),
    )
}
