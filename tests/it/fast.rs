//! `FastRng` against its definition, and against known answers from another model.

use crate::common::{chacha, period_and_primes, rows};
use crate::model;
use num_bigint::BigUint;
use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::params::{Params, R256S45};
use rand_trinomial::{FastRng, Kernel, StateError};

fn draw(rng: &mut FastRng, count: usize) -> Vec<u64> {
    (0..count).map(|_| rng.next_u64()).collect()
}

#[test]
fn known_answers() {
    let rows = rows("tests/fixtures/fast-rng.tsv");
    assert_eq!(rows.len(), 3);
    for (row, kernel) in
        rows.iter().flat_map(|row| Kernel::available().into_iter().map(move |k| (row, k)))
    {
        let mut rng =
            FastRng::stream(row[0].parse().unwrap(), row[1].parse().unwrap()).with_kernel(kernel);
        let mut words = vec![0; 1_000_000];
        rng.fill_u64(&mut words);
        let outputs = [0, 1, 2, 8, 999, 999_999].map(|at| format!("{:016x}", words[at]));
        assert_eq!(outputs.join(" "), row[2], "{kernel}");
    }
}

#[test]
fn jumps_both_ways_from_every_place_in_a_row() {
    let words = model::words("fast", R256S45.set(), [5, 0, 0, 0], 6000);
    let mut choice = chacha(1);
    for from in 0..150 {
        let to = if from % 2 == 0 { choice.random_range(from..5000) } else { from + from % 19 };
        let mut start = FastRng::seed_from_u64(5);
        draw(&mut start, from);
        let distance = (to - from) as u64;
        let [mut skipped, mut jumped, mut prepared] = [(); 3].map(|()| start.clone());
        skipped.advance(distance.into());
        jumped.advance_big(&[distance, 0]);
        prepared.jump(&start.prepare_jump(&[distance]));
        assert!(skipped == jumped && prepared == jumped, "{from} to {to}");
        assert_eq!(draw(&mut jumped, 300), words[to..][..300]);
        prepared.rewind(distance.into());
        assert_eq!(prepared, start);
        assert_eq!(draw(&mut prepared, 20), words[from..][..20]);
    }
}

#[test]
fn the_rows_have_exactly_their_period() {
    let start = FastRng::seed_from_u64(1);
    let after = |outputs: BigUint| {
        let mut rng = start.clone();
        rng.advance_big(&outputs.to_u64_digits());
        rng
    };
    let (rows, primes) = period_and_primes(2, 256);
    assert!(start.is_annihilated() && after(&rows * 8u8) == start);
    assert!(primes.iter().all(|prime| after(&rows / prime * 8u8) != start));
    assert!(after(&rows * 4u8) != start);
}

#[test]
fn streams_are_the_same_one_by_one_and_in_a_row() {
    assert!(FastRng::streams(3).take(20).eq((0..20).map(|id| FastRng::stream(3, id))));
    let distance: BigUint = (BigUint::from(1u8) << 128) + 0x9E3779B97F4A7C15F39CC0605CEDC835u128;
    for id in [1 << 32, 0x0123_4567_89AB_CDEF, u64::MAX] {
        let mut stream = FastRng::stream(3, id);
        stream.rewind_big(&(&distance * BigUint::from(id)).to_u64_digits());
        assert_eq!(stream, FastRng::seed_from_u64(3));
    }
}

#[test]
fn it_is_saved_and_continued_from_every_place_in_a_row() {
    let mut rng = FastRng::seed_from_u64(9);
    let mut outputs = draw(&mut rng, 137);
    for _ in 0..140 {
        let mut continued = FastRng::after(R256S45, &outputs).unwrap();
        assert_eq!(continued, rng);
        assert_eq!(draw(&mut continued, 300), draw(&mut rng.clone(), 300));
        let mut loaded = FastRng::from_bytes(&rng.to_bytes()).unwrap();
        assert_eq!(draw(&mut loaded, 300), draw(&mut rng.clone(), 300));
        outputs.push(rng.next_u64());
    }
    assert!(matches!(
        FastRng::after(R256S45, &outputs[..100]),
        Err(StateError::TooFewWords { found: 100, needed: 137, .. })
    ));
    for back in [1, 100] {
        let mut wrong = outputs.clone();
        wrong[outputs.len() - back] ^= 1;
        assert_eq!(FastRng::after(R256S45, &wrong), Err(StateError::NotItsOutputs));
        assert_eq!(
            FastRng::after(R256S45, &wrong[wrong.len() - 137..]),
            Err(StateError::NotItsOutputs)
        );
    }
}

#[test]
fn fills_past_the_caches_are_those_of_single_draws() {
    use rand::{Rng, RngExt, SeedableRng};
    const LEN: usize = (17 << 20) / 8 + 5;
    for kernel in rand_trinomial::Kernel::available().into_iter().rev().take(3) {
        let [mut rng, mut twin] =
            [(); 2].map(|()| rand_trinomial::FastRng::seed_from_u64(1).with_kernel(kernel));
        let (mut bytes, mut units) = (vec![0; 8 * LEN + 3], vec![0.0; LEN]);
        rng.fill_bytes(&mut bytes[3..]);
        rng.fill_f64(&mut units);
        assert!(bytes[3..].chunks(8).all(|word| word == twin.next_u64().to_le_bytes()), "{kernel}");
        assert!(units.iter().all(|&unit| unit == twin.random::<f64>()) && rng == twin, "{kernel}");
    }
}

#[test]
fn keyed_draws_are_the_pinned_ones_and_take_words_as_fast_rng_does() {
    use rand::Rng;
    fn small_and_shared<T: Clone + Send + Sync>(_: &T) -> bool {
        size_of::<T>() <= 144
    }
    assert!(crate::keyed::check() >= 4);
    let keyed = rand_trinomial::Keyed::new(42, &[1]);
    let (mut rng, mut twin, mut bytes) = (keyed.rng(3, 5), keyed.rng(3, 5), [0; 11]);
    assert!(small_and_shared(&keyed));
    assert_eq!(rng.next_u32(), (twin.next_u64() >> 32) as u32);
    rng.fill_bytes(&mut bytes);
    assert_eq!(
        bytes,
        [twin.next_u64().to_le_bytes(), twin.next_u64().to_le_bytes()].concat()[..11]
    );
    assert_eq!(rng.next_u64(), twin.next_u64());
}
