//! An agent model on `Keyed`, in chunks. An agent's history does not depend on who else is there.

mod model;

use model::{AGENTS, Agent};
use std::{error::Error, time::Instant};

const DAYS: u64 = 10;

fn run(mut agents: Vec<Agent>) -> Result<Vec<Agent>, Box<dyn Error>> {
    let luck = model::luck(42);
    (0..DAYS).try_for_each(|day| model::step(&mut agents, &luck, day))?;
    Ok(agents)
}

fn main() -> Result<(), Box<dyn Error>> {
    let start = Instant::now();
    let all = run((0..AGENTS as u64).map(model::agent).collect())?;
    let exposures: u64 = all.iter().map(|agent| agent.exposures).sum();
    println!(
        "{AGENTS} agents had {exposures} exposures in {DAYS} days, in {:.1?}",
        start.elapsed()
    );

    let few = run((0..AGENTS as u64).rev().step_by(1000).map(model::agent).collect())?;
    if few.iter().any(|agent| *agent != all[agent.id as usize]) {
        return Err("an agent's history should not depend on the others".into());
    }
    println!("{} of them, alone and in another order, had the same histories", few.len());
    Ok(())
}
