//! The crate's own times. `benches/compare` has the ratios to its peers.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::distr::{self, Distribution, Sampler, weighted::WeightedAliasIndex};
use rand_trinomial::family::{Add, BinaryFamily};
use rand_trinomial::params::{BinarySet, R607S273, R21701S7587, Streams};
use rand_trinomial::verify::BinaryPolynomial;
use rand_trinomial::{
    FastRng, Generator, LaggedFibonacci, TrinomialRng, Xorshift, internal, search::Search,
};
use std::{hint::black_box, time::Duration};

fn generator(criterion: &mut Criterion, name: &str, mut rng: impl Rng) {
    let mut group = criterion.benchmark_group(format!("generators/{name}"));
    group.bench_function("next_u64", |bench| bench.iter(|| rng.next_u64()));
    group.bench_function("f64", |bench| bench.iter(|| rng.random::<f64>()));
    group.bench_function("random_range", |bench| bench.iter(|| rng.random_range(0..100_000u32)));
    for len in [64, 16 << 10] {
        let mut bytes = vec![0; len];
        group.throughput(Throughput::Bytes(len as u64));
        group.bench_function(format!("fill {len} B"), |bench| {
            bench.iter(|| rng.fill_bytes(black_box(&mut bytes)))
        });
    }
}

fn generators(criterion: &mut Criterion) {
    generator(criterion, "FastRng", FastRng::seed_from_u64(1));
    generator(criterion, "TrinomialRng", TrinomialRng::seed_from_u64(1));
    generator(criterion, "Xorshift", Xorshift::<R21701S7587>::seed_from_u64(1));
    generator(
        criterion,
        "LaggedFibonacci",
        LaggedFibonacci::<R607S273, Add, u64>::seed_from_u64(1),
    );
}

fn distribution<T: Copy + Default>(
    criterion: &mut Criterion,
    name: &str,
    sampler: impl Sampler<T> + Distribution<T>,
) {
    let (mut rng, mut values) = (FastRng::seed_from_u64(1), vec![T::default(); 32_768]);
    let mut group = criterion.benchmark_group(format!("distributions/{name}"));
    group.bench_function("one", |bench| bench.iter(|| sampler.sample(&mut rng)));
    group.throughput(Throughput::Elements(values.len() as u64));
    group.bench_function("fill", |bench| {
        bench.iter(|| sampler.fill(&mut rng, black_box(&mut values)))
    });
}

fn distributions(criterion: &mut Criterion) {
    distribution::<f64>(criterion, "StandardNormal", distr::StandardNormal);
    distribution::<f64>(criterion, "Exp1", distr::Exp1);
    macro_rules! each {
        ($($type:ident $arguments:tt),*) => {$(
            distribution(criterion, stringify!($type $arguments), distr::$type::new $arguments.unwrap());
        )*};
    }
    each!(
        Uniform(0.0, 1.0),
        Uniform(0, 100_000),
        LogNormal(0.0, 1.0),
        Gamma(0.3, 1.0),
        Gamma(2.0, 1.0)
    );
    each!(StudentT(5.0), Beta(2.0, 5.0), TruncatedNormal(0.0, 1.0, 1.0, 3.0));
    each!(Poisson(4.0), Poisson(100.0), Binomial(100, 0.3), Geometric(0.1));
    distribution(criterion, "1000 weights", WeightedAliasIndex::new((1..=1000).collect()).unwrap());
}

/// Each time runs to the first draw, as a generator may put off some of its work until then.
fn starts<F: BinaryFamily, P: Streams<Set = BinarySet>>(
    criterion: &mut Criterion,
    name: &str,
    mut rng: Generator<F, P>,
) {
    let mut time = |kind: &str, work: &str, first_word: &mut dyn FnMut() -> u64| {
        criterion
            .bench_function(&format!("{kind}/{name}/{work}"), |bench| bench.iter(&mut *first_word));
    };
    let (mut streams, prepared) = (Generator::<F, P>::streams(1), rng.prepare_jump(&[0, 0, 1]));
    time("seeding", "seed_from_u64", &mut || {
        Generator::<F, P>::seed_from_u64(black_box(1)).next_u64()
    });
    time("seeding", "stream", &mut || Generator::<F, P>::stream(1, black_box(u64::MAX)).next_u64());
    time("seeding", "substream", &mut || {
        Generator::<F, P>::substream(1, black_box(&[3, 5])).next_u64()
    });
    time("seeding", "further stream", &mut || streams.next().unwrap().next_u64());
    time("jumps", "advance", &mut || {
        rng.advance(black_box(u128::MAX));
        rng.next_u64()
    });
    time("jumps", "prepared", &mut || {
        rng.jump(&prepared);
        rng.next_u64()
    });
}

fn seeding_and_jumps(criterion: &mut Criterion) {
    starts(criterion, "FastRng", FastRng::seed_from_u64(1));
    starts(criterion, "TrinomialRng", TrinomialRng::seed_from_u64(1));
}

fn engine(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("engine");
    group.sample_size(10).sampling_mode(criterion::SamplingMode::Flat);
    // `benches/compare-gf2x` reads these four.
    for (n, s) in
        [(132_049, 33_912), (859_433, 170_340), (6_972_593, 3_037_958), (13_466_917, 4_000_002)]
    {
        let mut product = None;
        group.bench_function(format!("product {n}"), |bench| {
            bench.iter(product.get_or_insert_with(|| internal::repeated_product(n, s)))
        });
    }
    let trinomial = BinaryPolynomial::new(&[44_497, 8575, 0]).unwrap();
    group.bench_function("verify 44497", |bench| bench.iter(|| trinomial.verify()));
    group.bench_function("search 4253", |bench| bench.iter(|| Search::binary(4253).run(|_| {})));
}

criterion_group! {
    name = all;
    config = Criterion::default().warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_secs(1));
    targets = generators, distributions, seeding_and_jumps, engine
}
criterion_main!(all);
