//! The bytes that a generator takes, itself and on the heap, after it has served draws and fills.
//! It is a program of its own, as counting would slow the timed allocations.

use rand::{Rng, SeedableRng};
use rand_trinomial::{FastRng, TrinomialRng};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<std::alloc::System> = &INSTRUMENTED_SYSTEM;

fn row<R: Rng + SeedableRng>(name: &str, target: usize) {
    let region = Region::new(ALLOCATOR);
    let mut rng = Box::new(R::seed_from_u64(1));
    rng.fill_bytes(&mut vec![0; 1 << 20]);
    std::hint::black_box(&mut rng).next_u64();
    let change = region.change();
    let bytes = change.bytes_allocated - change.bytes_deallocated;
    println!(
        "| {name} | {bytes} | {target} {} |",
        if bytes <= target { "met" } else { "**missed**" }
    );
}

fn main() {
    println!("| generator | bytes | target |\n|---|--:|---|");
    row::<FastRng>("FastRng", 2560);
    row::<TrinomialRng>("TrinomialRng", 8192);
    println!();
}
