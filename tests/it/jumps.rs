//! Jumps against plain drawing, and streams.

use crate::common::{draw, each_binary_family, lags};
use num_bigint::BigUint;
use rand::{Rng, SeedableRng};
use rand_trinomial::family::BinaryFamily;
use rand_trinomial::params::BinarySet;
use rand_trinomial::{Generator, Scrambled, TrinomialRng};

fn check<F: BinaryFamily>(name: &str, set: &BinarySet) {
    let mut start = Generator::<F, _>::from_params(set.clone(), 5);
    draw(&mut start, 3);
    let words = draw(&mut start.clone(), 30_010);
    for distance in [0, 1, 253, 349, 509, 2049, 30_000] {
        let [mut small, mut big, mut prepared] = [(); 3].map(|()| start.clone());
        small.advance(distance as u128);
        big.advance_big(&[distance as u64, 0]);
        prepared.jump(&start.prepare_jump(&[distance as u64]));
        assert!(small == big && small == prepared, "{name}, {set:?}, {distance}");
        assert_eq!(draw(&mut small, 10), words[distance..][..10], "{name}, {set:?}, {distance}");
        big.rewind(distance as u128);
        assert_eq!(big, start, "{name}, {set:?}, {distance}");
    }
}

#[test]
fn jumps_match_drawing() {
    for (long, short) in [
        (2, 1),
        (7, 1),
        (16, 13),
        (16, 3),
        (55, 24),
        (66, 49),
        (127, 126),
        (607, 273),
        (1027, 1005),
    ] {
        each_binary_family!(check(&lags(long, short)));
    }
    check::<rand_trinomial::family::Scrambled>("scrambled", &lags(21704, 14117));
}

#[test]
fn long_jumps_add_up() {
    fn check<F: BinaryFamily>(name: &str) {
        let start = Generator::<F, _>::from_params(lags(272, 227), 5);
        let (mut twice, mut once) = (start.clone(), start.clone());
        twice.advance(u128::MAX);
        twice.advance(u128::MAX - 1);
        let sum = (BigUint::from(u128::MAX) * 2u8 - 1u8).to_u64_digits();
        once.advance_big(&sum);
        assert!(once == twice && once != start && once.is_annihilated(), "{name}");
        once.rewind_big(&sum);
        assert_eq!(once, start, "{name}");
    }
    each_binary_family!(check());
}

#[test]
fn streams_are_a_fixed_distance_apart() {
    let distance = (BigUint::from(1u8) << 128u32) + 0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C835u128;
    for id in [0, 1, 7, u64::MAX] {
        let mut expected = TrinomialRng::seed_from_u64(42);
        expected.advance_big(&(&distance * id).to_u64_digits());
        assert_eq!(TrinomialRng::stream(42, id), expected);
    }
    assert!(
        TrinomialRng::streams(42)
            .zip(0..5)
            .all(|(stream, id)| stream == TrinomialRng::stream(42, id))
    );

    // 2^64 streams fit from r = 193, and from n = 122 over GF(3).
    let fits = |base: u8, r| (&distance << 64u32) < BigUint::from(base).pow(r);
    assert_eq!(
        [fits(2, 192), fits(2, 193), fits(3, 121), fits(3, 122)],
        [false, true, false, true]
    );
    assert!(Scrambled::from_params(lags(130, 113), 1).into_stream(0).is_err());
    assert!(Scrambled::from_params(lags(193, 15), 1).into_stream(u64::MAX).is_ok());
}

#[test]
fn a_jump_of_another_set_moves_by_the_same_distance() {
    let jump = Scrambled::from_params(lags(55, 24), 1).prepare_jump(&[1]);
    let mut rng = Scrambled::from_params(lags(607, 273), 1);
    let mut twin = rng.clone();
    rng.jump(&jump);
    twin.next_u64();
    assert_eq!(rng, twin);
}

#[test]
fn the_iterator_of_streams_jumps() {
    use rand_trinomial::FastRng;
    let stream = |id| Some(FastRng::stream(3, id));
    let mut streams = FastRng::streams(3);
    // To walk there would take hours.
    let far = [streams.nth(4_000_000_000), streams.next(), streams.nth(7), streams.nth(8)];
    assert_eq!(far, [4_000_000_000, 4_000_000_001, 4_000_000_009, 4_000_000_018].map(stream));
    let mut spaced = FastRng::streams(3).skip(1 << 31).step_by(1 << 30);
    assert_eq!([spaced.next(), spaced.next()], [2 << 30, 3 << 30].map(stream));
}

#[test]
fn paths_of_any_depth_share_no_word() {
    use rand_trinomial::FastRng;
    const IDS: [u64; 5] = [0, 1, 2, 1 << 32, u64::MAX];
    let mut paths = vec![vec![]];
    // Each path of up to three ids gets its children.
    for parent in 0..1 + 5 + 25 + 125 {
        paths.extend(IDS.map(|id| [&paths[parent][..], &[id]].concat()));
    }
    let mut words = std::collections::HashSet::new();
    for (seed, path) in
        [0, 1, 2].into_iter().flat_map(|seed| paths.iter().map(move |path| (seed, path)))
    {
        let mut rng = FastRng::substream(seed, path);
        assert!((0..200).all(|_| words.insert(rng.next_u64())), "seed {seed}, {path:?}");
    }
    assert_eq!(TrinomialRng::substream(7, &[9]), TrinomialRng::stream(7, 9));
    let sibling = FastRng::substream(7, &[4, 2]).into_stream(3);
    assert_eq!(sibling, Ok(FastRng::substream(7, &[4, 5])));
}

#[test]
fn pinned_substreams() {
    assert_eq!(crate::substreams::check(), 6);
}
