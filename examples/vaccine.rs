//! An agent model with and without a vaccine. With keyed draws the two scenarios share their luck,
//! so their difference varies far less, and the order of the agents does not matter.
//!
//! Where a parameter differs between the scenarios, the luck is shared only by inversion.

use rand::{RngExt, SeedableRng};
use rand_trinomial::distr::{Binomial, InverseCdf, Sampler};
use rand_trinomial::{FastRng, Keyed};
use statrs::statistics::Statistics;

const AGENTS: usize = 2000;
const DAYS: u64 = 60;
const RUNS: u64 = 60;

/// Households of four, in which each agent also meets one from far away.
fn contacts(agent: usize) -> [usize; 4] {
    [agent ^ 1, agent ^ 2, agent ^ 3, agent * 1237 % AGENTS]
}

/// The agents who were ever infected. `luck` gives a uniform number for an agent and a day.
/// The vaccine halves the risk of every tenth agent.
fn cases(has_vaccine: bool, order: &[usize], mut luck: impl FnMut(u64, u64) -> f64) -> f64 {
    let mut fell_ill_on: Vec<Option<u64>> = vec![None; AGENTS];
    for day in 0..DAYS {
        for &agent in order {
            let is_infectious = |&other: &usize| {
                fell_ill_on[other].is_some_and(|start| (1..=5).contains(&(day - start)))
            };
            let risk =
                0.001 + 0.06 * contacts(agent).into_iter().filter(is_infectious).count() as f64;
            let risk = if has_vaccine && agent % 10 == 0 { 0.5 * risk } else { risk };
            if fell_ill_on[agent].is_none() && luck(agent as u64, day) < risk {
                fell_ill_on[agent] = Some(day);
            }
        }
    }
    fell_ill_on.iter().flatten().count() as f64
}

/// How many agents lose their protection, and how many gain it, when the efficacy rises from 0.49 to 0.51.
fn lost_and_gained<S: Sampler<u64>>(protection: impl Fn(Binomial) -> S) -> [usize; 2] {
    let (luck, agents) = (Keyed::new(44, &[]), (0..AGENTS as u64).collect::<Vec<_>>());
    let [before, after] = [0.49, 0.51].map(|efficacy| {
        let mut is_protected = vec![0; AGENTS];
        luck.fill(
            &protection(Binomial::new(1, efficacy).expect("it is a probability")),
            &agents,
            0,
            &mut is_protected,
        );
        is_protected
    });
    [(1, 0), (0, 1)]
        .map(|change| (0..AGENTS).filter(|&agent| (before[agent], after[agent]) == change).count())
}

fn main() -> Result<(), &'static str> {
    let in_order: Vec<usize> = (0..AGENTS).collect();
    let streamed = |run, has_vaccine| {
        let mut rng = FastRng::stream(42, run);
        cases(has_vaccine, &in_order, |_, _| rng.random())
    };
    let keyed = |run, has_vaccine, order: &[usize]| {
        let infection = Keyed::new(43, &[run]);
        cases(has_vaccine, order, |agent, day| infection.rng(agent, day).random())
    };

    let by_stream: Vec<f64> =
        (0..RUNS).map(|run| streamed(run, false) - streamed(run, true)).collect();
    let by_key: Vec<f64> =
        (0..RUNS).map(|run| keyed(run, false, &in_order) - keyed(run, true, &in_order)).collect();
    for (name, averted) in [("one stream for both scenarios", &by_stream), ("keyed draws", &by_key)]
    {
        println!(
            "{name}: {:.1} cases averted, with a variance of {:.0}",
            averted.mean(),
            averted.variance()
        );
    }
    let gain = by_stream.variance() / by_key.variance();
    println!("keyed draws need {gain:.1} times fewer runs for the same error");

    let mut shuffled = in_order.clone();
    FastRng::seed_from_u64(1).shuffle(&mut shuffled);
    let (first, second) = (keyed(0, true, &in_order), keyed(0, true, &shuffled));
    println!("{first} cases with the agents in order, and {second} with them shuffled");

    println!("when the efficacy rises from 0.49 to 0.51, of {AGENTS} agents");
    let (plain, inverted) =
        (lost_and_gained(|binomial| binomial), lost_and_gained(Binomial::inverted));
    for (name, [lost, gained]) in [("plain draws", plain), ("draws by inversion", inverted)] {
        println!("  {name}: {lost} lose their protection, and {gained} gain it");
    }
    if gain > 2.0 && first == second && inverted[0] == 0 {
        Ok(())
    } else {
        Err("keyed draws should vary less, in any order, and inversion should lose no one")
    }
}
