//! Estimates π with rayon. The result is the same for any `RAYON_NUM_THREADS`.

mod common;

use rayon::prelude::*;

const TASKS: u64 = 64;

fn main() {
    // Integers add up the same in any order. For floats, collect first and then sum in order.
    let hits: u64 = (0..TASKS).into_par_iter().map(|task| common::hits(&[task])).sum();
    println!("{hits} hits: pi = {}", 4.0 * hits as f64 / (TASKS * common::DARTS) as f64);
}
