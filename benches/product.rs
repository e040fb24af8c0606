//! Prints the milliseconds of a product modulo x^N + x^S + 1, for `benches/compare-gf2x`.

use std::time::{Duration, Instant};

fn main() {
    let numbers: Vec<usize> = std::env::args().filter_map(|text| text.parse().ok()).collect();
    let [n, s] = numbers[..] else { return eprintln!("usage: product N S") };
    let mut multiply = rand_trinomial::internal::repeated_product(n, s);
    multiply();
    let (start, mut count) = (Instant::now(), 0);
    // A second, as gf2x takes.
    while start.elapsed() < Duration::from_secs(1) {
        multiply();
        count += 1;
    }
    println!("{}", start.elapsed().as_secs_f64() * 1e3 / f64::from(count));
}
