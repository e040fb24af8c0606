//! Every kernel against a model that works a bit at a time.

use super::{Matrix, Multiplier, square};
use crate::testing::{kernels, product, remainder, rng, words};
use rand::RngExt;
use std::{vec, vec::Vec};

#[test]
fn plain_squaring() {
    for len in 0..35 {
        let input = words(&mut rng(2), len);
        for kernel in kernels() {
            assert_eq!(
                square::square(kernel, &input),
                product(&input, &input),
                "{kernel}, {len} words"
            );
        }
    }
}

#[test]
fn squaring_modulo_a_trinomial() {
    let mut rng = rng(3);
    // Every small case, the edges of each vector width, and a random spread.
    let small = (2..70).flat_map(|n| (1..=n / 2).map(move |s| (n, s)));
    let edges = |base: usize| [base - 2, base - 1, base, base + 1, base + 2];
    let degrees = [128, 512, 1024, 2048, 3072].into_iter().flat_map(edges);
    let at_edges = degrees.flat_map(|n| {
        [3, 128, 256, 512, 1024, n / 2].into_iter().flat_map(edges).map(move |s| (n, s))
    });
    let random: Vec<_> = (0..200)
        .map(|_| rng.random_range(70..5000))
        .map(|n| (n, 1 + n * 7919 % (n / 2 + 3)))
        .collect();
    for (n, s) in small.chain(at_edges).chain(random).filter(|&(n, s)| square::suits(n, s)) {
        let input = remainder(words(&mut rng, n.div_ceil(64)), &[n, s, 0]);
        let expected = (0..3).fold(input.clone(), |a, _| remainder(product(&a, &a), &[n, s, 0]));
        for kernel in kernels() {
            let mut residue = square::Residue::new(n, s, &input);
            residue.square(kernel, 3);
            assert_eq!(residue.words(), expected, "{kernel}, n = {n}, s = {s}");
        }
    }
}

/// The emulator has PMULL, so without it the tests below would miss their subject.
#[cfg(arm_kernels)]
#[test]
fn pmull_is_chosen_where_the_cpu_has_it() {
    let chosen = std::format!("{:?}", Multiplier::fastest()).contains("Pmull");
    assert_eq!(chosen, std::arch::is_aarch64_feature_detected!("aes"));
}

#[test]
fn karatsuba_at_every_short_length_and_around_each_split() {
    let mut rng = rng(4);
    let short = (0..=50).flat_map(|a| (0..=a).map(move |b| (a, b)));
    let longer =
        [79, 80, 81, 88, 161, 170, 340].into_iter().flat_map(|a| [(a, a), (41, a), (a, a - 9)]);
    for (a_len, b_len) in short.chain(longer) {
        let (a, b) = (words(&mut rng, a_len), words(&mut rng, b_len));
        let expected: Vec<u64> = product(&a, &b).iter().map(|word| !word).chain([!0]).collect();
        for multiplier in Multiplier::available() {
            let mut out = vec![!0; a_len + b_len + 1];
            multiplier.add_product(&mut out, &a, &b);
            assert!(out == expected, "{multiplier:?}, {a_len} by {b_len} words");
        }
    }
}

#[test]
fn transforms() {
    let mut rng = rng(5);
    for len in [8, 16, 40] {
        let (f, g, matrix): (_, _, Matrix) =
            (words(&mut rng, len), words(&mut rng, len), rng.random());
        let row = |[u, v]: [u64; 2]| {
            product(&[u], &f).iter().zip(product(&[v], &g)).map(|(a, b)| a ^ b).take(len).collect()
        };
        let expected: [Vec<u64>; 2] = matrix.map(row);
        for multiplier in Multiplier::available() {
            let [mut f, mut g] = [f.clone(), g.clone()];
            multiplier.transform(matrix, &mut f, &mut g);
            assert_eq!([f, g], expected);
        }
    }
}
