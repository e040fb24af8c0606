//! Every kernel gives the model's stream, and the streams never change.

use crate::common::{chacha, draw, each_binary_family, lags, rows};
use crate::model;
use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::family::BinaryFamily;
use rand_trinomial::params::{BinarySet, Params, R2S1, R256S45, R21701S7587, R23209S9739};
use rand_trinomial::{Generator, Kernel, Scrambled, TrinomialRng, Xorshift};

/// Mixes every way of drawing, at random lengths and alignments.
fn check_any_mix<F: BinaryFamily>(name: &str, set: &BinarySet, words: usize) {
    check_any_mix_on::<F, _>(name, set, words);
}

fn check_any_mix_on<F: BinaryFamily, P: Params<Set = BinarySet>>(
    name: &str,
    params: &P,
    words: usize,
) {
    let set = params.set();
    let mut choice = chacha(set.degree() as u64);
    let seed: [u64; 4] = choice.random();
    let width = size_of::<F::Word>();
    let expected: Vec<u8> = model::words(name, set, seed, words)
        .iter()
        .flat_map(|word| word.to_le_bytes()[..width].to_vec())
        .collect();
    let seed = seed.map(u64::to_le_bytes).as_flattened().try_into().unwrap();
    for kernel in Kernel::available() {
        let mut rng =
            Generator::<F, _>::from_params_and_seed(params.clone(), seed).with_kernel(kernel);
        let mut rest = &expected[..];
        while rest.len() >= 8 {
            let most = rest.len().min([8, 100, 3000, 20_000][choice.random_range(0..4)]);
            let (len, offset) = (choice.random_range(0..=most), choice.random_range(0..64));
            let (skipped, bytes) = match choice.random_range(0..5) {
                0 => (width - 4, rng.next_u32().to_le_bytes().to_vec()),
                1 => (0, rng.next_u64().to_le_bytes().to_vec()),
                2 => {
                    let mut out = vec![0; len / 8];
                    rng.fill_u64(&mut out);
                    (0, out.iter().flat_map(|word| word.to_le_bytes()).collect())
                }
                _ => {
                    let mut out = vec![0; offset + len];
                    rng.fill_bytes(&mut out[offset..]);
                    (0, out.split_off(offset))
                }
            };
            assert!(
                rest[skipped..].starts_with(&bytes),
                "{name} on {set:?}, {kernel}, {} bytes left",
                rest.len()
            );
            rest = &rest[(skipped + bytes.len()).next_multiple_of(width)..];
        }
    }
}

#[test]
fn every_kernel_matches_the_model_on_every_built_set() {
    for set in BinarySet::built() {
        let narrow =
            if set.degree() < 5000 || set.exponent() == 21701 { 6000 } else { set.degree() / 16 };
        check_any_mix::<rand_trinomial::family::Scrambled>("scrambled", set, narrow);
        if set.exponent() <= 4096 || set.s() == 7587 {
            each_binary_family!(check_any_mix(set, 3 * set.degree() + 3000));
        }
    }
}

#[test]
fn every_kernel_of_fast_rng_matches_the_model() {
    check_any_mix_on::<rand_trinomial::family::Fast, _>("fast", &R256S45, 60_000);
}

#[test]
fn kernels_match_the_model_on_users_lags() {
    // Short lags on either side of each vector width.
    for (long, short) in [
        (7, 1),
        (127, 1),
        (3, 2),
        (31, 3),
        (9, 4),
        (15, 7),
        (15, 8),
        (127, 15),
        (49, 9),
        (55, 24),
        (16, 3),
        (607, 273),
    ] {
        each_binary_family!(check_any_mix(&lags(long, short), 5000));
    }
}

#[test]
fn long_xorshift_fills_match_the_model() {
    // Past n bytes, a fill goes over to lags of whole bytes.
    for set in [lags(21704, 14117), lags(607, 273), lags(127, 1), lags(16, 3)] {
        let expected = model::words("xorshift", &set, [5, 0, 0, 0], 9000);
        for kernel in Kernel::available() {
            for len in (2690..2800).step_by(7).chain([8200, 8900]) {
                let mut rng =
                    rand_trinomial::Xorshift::from_params(set.clone(), 5).with_kernel(kernel);
                let mut words = vec![0; len];
                rng.fill_u64(&mut words);
                words.extend(draw(&mut rng, 100));
                assert!(expected.starts_with(&words), "{set:?}, {kernel}, {len} words");
            }
        }
    }
}

#[test]
fn a_small_set_gives_long_fills() {
    for set in [lags(607, 273), lags(1027, 1005), lags(127, 1)] {
        let expected = model::words("scrambled", &set, [5, 0, 0, 0], 5100);
        for kernel in Kernel::available() {
            let mut rng = Scrambled::from_params(set.clone(), 5).with_kernel(kernel);
            let mut words = draw(&mut rng, 3);
            words.resize(5000, 0);
            rng.fill_u64(&mut words[3..]);
            words.extend(draw(&mut rng, 100));
            assert!(words == expected, "{set:?}, {kernel}");
        }
    }
}

#[test]
fn a_fill_larger_than_the_caches_is_that_of_many_short_ones() {
    let mut bytes = vec![0; (25 << 20) + 77];
    for (offset, kernel) in [0, 3, 8, 56].into_iter().zip(Kernel::available().iter().rev().cycle())
    {
        let mut rng = TrinomialRng::seed_from_u64(5).with_kernel(*kernel);
        rng.next_u64();
        let (mut twin, mut expected) = (rng.clone(), [0; 4096]);
        rng.fill_bytes(&mut bytes[offset..]);
        for part in bytes[offset..].chunks(4096) {
            twin.fill_bytes(&mut expected[..part.len()]);
            assert!(part == &expected[..part.len()], "offset {offset}, {kernel}");
        }
        assert_eq!(rng, twin);
    }
}

#[test]
fn every_family_works_on_the_largest_sets_with_a_small_stack() {
    fn check<F: BinaryFamily>(name: &str, set: &BinarySet) {
        let count = if name.starts_with("lagged") { 2 * set.degree() } else { set.degree() / 16 };
        let mut rng = Generator::<F, _>::from_params(set.clone(), 1);
        assert!(draw(&mut rng, count) == model::words(name, set, [1, 0, 0, 0], count), "{name}");
    }
    let largest = BinarySet::built().iter().rfind(|set| set.increment() == 0).unwrap();
    let worker = std::thread::Builder::new()
        .stack_size(128 << 10)
        .spawn(|| each_binary_family!(check(largest)));
    worker.unwrap().join().unwrap();
}

#[test]
fn seeds_that_annihilate_to_zero_fall_back() {
    fn check<F: BinaryFamily>(name: &str, set: &BinarySet) {
        for seed in 0..64 {
            let words = draw(&mut Generator::<F, _>::from_params(set.clone(), seed), 20);
            assert_eq!(words, model::words(name, set, [seed, 0, 0, 0], 20));
            assert!(words.iter().any(|word| word % 2 == 1), "{name}, seed {seed}");
        }
    }
    // With r = 2 and r = 3, a quarter and an eighth of the seeds do.
    each_binary_family!(check(&lags(2, 1)));
    each_binary_family!(check(&lags(5, 4)));
}

#[test]
fn reference_outputs() {
    fn check<F: BinaryFamily>(name: &str, row: &[String]) {
        if row[0] == name {
            let (long, short) = row[1].split_once(',').unwrap();
            let rng = Generator::<F, _>::from_params(
                lags(long.parse().unwrap(), short.parse().unwrap()),
                row[2].parse().unwrap(),
            );
            let mut rng =
                if row[3] == "0" { rng } else { rng.into_stream(row[3].parse().unwrap()).unwrap() };
            let words = draw(&mut rng, 100_001);
            assert_eq!(format!("{} {} {}", words[0], words[1], words[100_000]), row[4], "{row:?}");
        }
    }
    let rows = rows("tests/fixtures/streams.tsv");
    assert!(rows.len() >= 24);
    rows.iter().for_each(|row| each_binary_family!(check(row)));

    let mut rng = TrinomialRng::seed_from_u64(42);
    assert_eq!(
        [(); 3].map(|()| rng.next_u64()),
        [12397447775299011688, 13912357885737877782, 5775593506267088665]
    );
}

#[test]
fn scrambled_is_a_bijection_of_xorshift() {
    let (mut raw, mut scrambled) =
        (Xorshift::<R21701S7587>::from_seed([0; 32]), TrinomialRng::from_seed([0; 32]));
    assert!((0..1000).all(|_| model::scramble(raw.next_u64()) == scrambled.next_u64()));
}

#[test]
fn every_bit_of_the_seed_reaches_every_word() {
    let first_words = |seed| {
        let mut words = [0; 339];
        Xorshift::<R21701S7587>::from_seed(seed).fill_u64(&mut words);
        words
    };
    let base = first_words([0; 32]);
    for bit in 0..256 {
        let other = first_words(std::array::from_fn(|i| u8::from(i == bit / 8) << (bit % 8)));
        assert!(
            base.iter().zip(other).all(|(a, b)| (10..=54).contains(&(a ^ b).count_ones())),
            "bit {bit}"
        );
    }
}

#[test]
fn the_usual_traits() {
    fn is_send_and_sync(_: &(impl Send + Sync + Clone + Eq)) {}
    let mut rng = TrinomialRng::seed_from_u64(1);
    is_send_and_sync(&rng);
    let copy = rng.clone();
    assert_eq!(rng, copy);
    rng.next_u32();
    assert_ne!(rng, copy);
    assert_eq!(
        format!("{rng:?}"),
        r#"Generator { family: "scrambled", set: BinarySet { r: 21701, n: 21704, s: 7587, lags: (21704, 14117), .. }, .. }"#
    );
    assert_ne!(Scrambled::<R2S1>::seed_from_u64(0).next_u64(), 0);
    assert_ne!(Scrambled::<R23209S9739>::seed_from_u64(0).next_u64(), 0);
}

#[test]
fn kernels_have_distinct_names_and_include_the_fastest() {
    let names: Vec<String> = Kernel::available().iter().map(Kernel::to_string).collect();
    assert_eq!(names[0], "portable");
    assert_eq!(names.iter().collect::<std::collections::BTreeSet<_>>().len(), names.len());
    assert!(Kernel::available().contains(&Kernel::fastest()));
    #[cfg(x86_kernels)]
    for (name, is_there) in [
        ("aes", is_x86_feature_detected!("aes")),
        ("avx2", is_x86_feature_detected!("avx2")),
        ("avx2-vaes", is_x86_feature_detected!("vaes")),
        ("avx512", is_x86_feature_detected!("avx512bw")),
    ] {
        assert_eq!(names.iter().any(|known| known == name), is_there, "{name}");
    }
}
