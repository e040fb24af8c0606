//! An epidemic whose parameters change with every draw, drawn singly and then with `each`.

mod model;

use rand_trinomial::distr::{Binomial, Distribution, Sampler};
use rand_trinomial::{FastRng, rand_core::SeedableRng};
use std::time::Instant;

fn main() -> Result<(), &'static str> {
    let (mut rng, start) = (FastRng::seed_from_u64(42), Instant::now());
    let singly = model::cases(|trials, chances, out| {
        for ((out, &n), &p) in out.iter_mut().zip(trials).zip(chances) {
            *out = Binomial::new(n, p).expect("it is a chance").sample(&mut rng);
        }
    });
    println!("{singly} cases in {} days, singly, in {:.1?}", model::DAYS, start.elapsed());

    let (mut rng, start) = (FastRng::seed_from_u64(42), Instant::now());
    let together = model::cases(|trials, chances, out| {
        Binomial::each(trials, chances).expect("they are chances").fill(&mut rng, out);
    });
    println!("{together} cases in {} days, with `each`, in {:.1?}", model::DAYS, start.elapsed());
    if singly == together { Ok(()) } else { Err("both ways should give the same values") }
}
