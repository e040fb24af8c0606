//! `TrinomialRng` beside xoshiro256++ and MT19937-64, under criterion.
//! `benches/compare` has all the peers and sizes, and prints the ratios.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use rand::{Rng, SeedableRng};
use rand_mt::Mt64;
use rand_trinomial::TrinomialRng;
use rand_xoshiro::Xoshiro256PlusPlus;
use std::hint::black_box;

fn drawing<R: Rng + SeedableRng>(criterion: &mut Criterion, name: &str) {
    let (mut rng, mut buffer) = (R::seed_from_u64(42), vec![0; 16 << 10]);
    criterion
        .benchmark_group("fill_bytes 16 KiB")
        .throughput(Throughput::Bytes(buffer.len() as u64))
        .bench_function(name, |b| b.iter(|| rng.fill_bytes(black_box(&mut buffer))));
    criterion
        .benchmark_group("next_u64 in a loop")
        .throughput(Throughput::Elements(4096))
        .bench_function(name, |b| {
            b.iter(|| (0..4096).fold(0u64, |sum, _| sum.wrapping_add(rng.next_u64())))
        });
}

fn all(criterion: &mut Criterion) {
    drawing::<TrinomialRng>(criterion, "TrinomialRng");
    drawing::<Xoshiro256PlusPlus>(criterion, "xoshiro256++");
    criterion
        .benchmark_group("start and first draw")
        .bench_function("TrinomialRng", |b| {
            b.iter(|| TrinomialRng::seed_from_u64(black_box(42)).next_u64())
        })
        .bench_function("TrinomialRng::stream", |b| {
            b.iter(|| TrinomialRng::stream(42, black_box(u64::MAX)).next_u64())
        })
        .bench_function("MT19937-64", |b| {
            b.iter(|| black_box(&mut Mt64::new(black_box(42))).next_u64())
        });
}

criterion_group!(benches, all);
criterion_main!(benches);
