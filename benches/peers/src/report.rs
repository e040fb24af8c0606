//! Times each row in alternating rounds, and prints the table.

use crate::case::Cases;
use crate::chart::{self, Bar};
use crate::rows::{self, Row};
use crate::{
    agents, distributions, inversion, keyed, programs, remote::Remote, samplers, sobol, words,
};
use std::error::Error;

const ROUNDS: usize = 41;

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn cpu() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name| {
        let mut pairs = info.lines().filter_map(|line| line.split_once(':'));
        pairs.find(|(key, _)| key.trim() == name).map_or("?", |(_, value)| value.trim())
    };
    format!("{}, family {}, model {}", field("model name"), field("cpu family"), field("model"))
}

pub fn run() -> Result<(), Box<dyn Error>> {
    let (mut remotes, mut chart, mut filters) = (Vec::new(), None, Vec::new());
    let mut args = std::env::args().skip(1);
    while let Some(arg) = args.next() {
        match &*arg {
            "--peer" => remotes.push(Remote::start(&args.next().ok_or("--peer needs a program")?)?),
            "--chart" => chart = Some(args.next().ok_or("--chart needs a file")?),
            _ => filters.push(arg),
        }
    }
    let (mut cases, mut rows) = (Cases::new(), rows::all());
    words::add(&mut cases);
    samplers::add(&mut cases);
    distributions::add_table(&mut cases, &mut rows);
    distributions::add_others(&mut cases, &mut rows);
    programs::add(&mut cases, &mut rows);
    inversion::add(&mut cases, &mut rows);
    sobol::add(&mut cases, &mut rows);
    keyed::add(&mut cases, &mut rows);
    agents::add(&mut cases, &mut rows);
    let mut time = |work: &str, who: &str| {
        let name = format!("{work}\t{who}");
        cases.time(&name).or_else(|| remotes.iter_mut().find_map(|remote| remote.time(&name)))
    };

    println!("{}; kernel {}\n", cpu(), rand_trinomial::Kernel::fastest());
    println!(
        "| work | ours | ns | peer | ns | our speed | target |\n|---|---|--:|---|--:|--:|---|"
    );
    let mut bars = Vec::new();
    for Row { work, who, peer, peer_work, target } in rows {
        let name = format!("{work}: {who}: {peer}");
        if !filters.is_empty() && !filters.iter().any(|filter| name.contains(filter)) {
            continue;
        }
        if work == "par_fill" && std::thread::available_parallelism()?.get() == 1 {
            eprintln!("skipped par_fill: it needs two cores");
            continue;
        }
        programs::check_agreement(&work)?;
        let rounds: Option<Vec<_>> =
            (0..ROUNDS).map(|_| time(&work, &who).zip(time(&peer_work, &peer))).collect();
        let Some(rounds) = rounds else {
            eprintln!("skipped {work}: {who} or {peer} is not here");
            continue;
        };
        let ratio = median(rounds.iter().map(|(ours, theirs)| theirs / ours).collect());
        let (ours, theirs) = rounds.into_iter().unzip();
        let (ours, theirs) = (median(ours), median(theirs));
        let verdict = target.map_or(String::new(), |target| {
            format!("{target:.3}× {}", if ratio >= target { "met" } else { "**missed**" })
        });
        println!("| {work} | {who} | {ours:.3} | {peer} | {theirs:.3} | {ratio:.3}× | {verdict} |");
        bars.push(Bar { work, who, peer, ratio });
    }
    chart.map_or(Ok(()), |path| chart::draw(&path, &bars))
}
