//! Agents who meet others, are exposed, earn and move. Each draw has parameters from its own agent.

use rand_trinomial::{Keyed, distr::*};

pub const AGENTS: usize = 200_000;

#[derive(Clone, PartialEq, Debug)]
pub struct Agent {
    pub id: u64,
    /// The mean number of contacts in a day, and the probability that one exposes the agent.
    pub sociability: f64,
    pub risk: f64,
    /// The shape of the gamma distribution of a day's earnings.
    pub skill: f64,
    pub exposures: u64,
    pub wealth: f64,
    pub position: f64,
}

pub fn agent(id: u64) -> Agent {
    let spread = |prime: u64| (id % prime) as f64 / prime as f64;
    let (sociability, risk, skill) =
        (1.0 + 19.0 * spread(101), 0.3 * spread(103), 1.0 + 4.0 * spread(107));
    Agent { id, sociability, risk, skill, exposures: 0, wealth: 0.0, position: 0.0 }
}

/// One `Keyed` for each of the four kinds of event, so that their draws are independent.
pub fn luck(seed: u64) -> [Keyed; 4] {
    [0, 1, 2, 3].map(|event| Keyed::new(seed, &[event]))
}

/// One day. A chunk's columns are small enough to stay in the cache, and so do its agents.
pub fn step(
    agents: &mut [Agent],
    [meet, expose, earn, walk]: &[Keyed; 4],
    day: u64,
) -> Result<(), Box<dyn std::error::Error>> {
    for agents in agents.chunks_mut(1024) {
        let column = |field: fn(&Agent) -> f64| agents.iter().map(field).collect::<Vec<_>>();
        let (ids, len) = (agents.iter().map(|agent| agent.id).collect::<Vec<_>>(), agents.len());
        let (mut contacts, mut exposures) = (vec![0.0; len], vec![0; len]);
        let (mut earnings, mut positions) = (vec![0.0; len], vec![0.0; len]);

        meet.fill(&Poisson::each(&column(|agent| agent.sociability))?, &ids, day, &mut contacts);
        let contacts: Vec<u64> = contacts.into_iter().map(|count| count as u64).collect();
        expose.fill(
            &Binomial::each(&contacts, &column(|agent| agent.risk))?,
            &ids,
            day,
            &mut exposures,
        );
        earn.fill(&Gamma::each(&column(|agent| agent.skill), 1.0)?, &ids, day, &mut earnings);
        walk.fill(&Normal::each(&column(|agent| agent.position), 1.0)?, &ids, day, &mut positions);

        for (at, agent) in agents.iter_mut().enumerate() {
            agent.exposures += exposures[at];
            agent.wealth += earnings[at];
            agent.position = positions[at];
        }
    }
    Ok(())
}
