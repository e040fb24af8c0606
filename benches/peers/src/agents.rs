//! The agent model of the examples, beside `rand_distr` on a `SmallRng` for each agent.

#[path = "../../../examples/agents/model.rs"]
mod model;

use crate::case::Cases;
use crate::rows::Row;
use rand::{RngExt, SeedableRng, rngs::SmallRng};
use rand_distr::{Binomial, Gamma, Normal, Poisson};

const WORK: &str = "agents: a day of the model";
const PEER: &str = "a SmallRng for each agent";

pub fn add(cases: &mut Cases, rows: &mut Vec<Row>) {
    let ids = || 0..model::AGENTS as u64;
    let (mut agents, luck, mut day) =
        (ids().map(model::agent).collect::<Vec<_>>(), model::luck(1), 0);
    cases.add(WORK, "FastRng", 1, move |_| {
        day += 1;
        model::step(&mut agents, &luck, day).expect("the parameters are valid");
    });
    let mut agents: Vec<_> =
        ids().map(|id| (model::agent(id), SmallRng::seed_from_u64(id))).collect();
    cases.add(WORK, PEER, 1, move |_| {
        let valid = "the parameters are valid";
        for (agent, rng) in &mut agents {
            let contacts = rng.sample(Poisson::new(agent.sociability).expect(valid)) as u64;
            agent.exposures += rng.sample(Binomial::new(contacts, agent.risk).expect(valid));
            agent.wealth += rng.sample(Gamma::new(agent.skill, 1.0).expect(valid));
            agent.position = rng.sample(Normal::new(agent.position, 1.0).expect(valid));
        }
    });
    rows.push(Row { peer: PEER.into(), ..Row::beside(WORK, WORK, Some(2.0)) });
}
