//! The ziggurats against the platform's own functions, and each kernel against single values.

use super::bulk;
use super::columns::BLOCK;
use super::ziggurat::{Curve, Exponential, Normal, value};
use crate::testing::{kernels, rng, words};
use rand::RngExt;
use statrs::distribution::{ChiSquared, ContinuousCDF};
use std::{vec, vec::Vec};

trait Exact: Curve {
    fn height(x: f64) -> f64;
    /// The area under the curve beyond `x`.
    fn beyond(x: f64) -> f64;

    fn corner(layer: usize) -> (f64, f64) {
        (Self::TABLES.x[layer] * 2f64.powi(53), Self::TABLES.y[layer])
    }

    /// The area of region j between two places. Differences of `beyond` would cancel too much.
    fn area(j: usize, from: f64, to: f64) -> f64 {
        if j == 0 {
            return Self::beyond(from) - Self::beyond(to);
        }
        let above = |k: f64| Self::height(from + (to - from) * k / 400.0) - Self::corner(j - 1).1;
        let simpson = |k| above(k) + 4.0 * above(k + 0.5) + above(k + 1.0);
        (0..400).map(|k| simpson(f64::from(k))).sum::<f64>() * (to - from) / 2400.0
    }

    fn span(j: usize) -> (f64, f64) {
        (Self::corner(j).0, if j == 0 { 100.0 } else { Self::corner(j - 1).0 })
    }

    fn rejected_word(rng: &mut impl RngExt) -> u64 {
        rng.random::<u64>() << 10 | rng.random_range(Self::TABLES.layers as u64..1024)
    }
}

impl Exact for Normal {
    fn height(x: f64) -> f64 {
        (-x * x / 2.0).exp()
    }

    fn beyond(x: f64) -> f64 {
        core::f64::consts::FRAC_PI_2.sqrt() * libm::erfc(x / 2f64.sqrt())
    }
}

impl Exact for Exponential {
    fn height(x: f64) -> f64 {
        (-x).exp()
    }

    fn beyond(x: f64) -> f64 {
        (-x).exp()
    }
}

fn check_areas<L: Exact>() {
    let (layers, share) = (L::TABLES.layers, L::beyond(0.0) / 1024.0);
    for layer in 0..layers {
        let ((x, y), floor) =
            (L::corner(layer), layer.checked_sub(1).map_or(0.0, |j| L::corner(j).1));
        assert!((y / L::height(x) - 1.0).abs() < 2e-15, "layer {layer} is off the curve");
        assert!((x * (y - floor) / share - 1.0).abs() < 1e-12, "layer {layer}");
    }
    assert_eq!(L::corner(layers), (0.0, 1.0));

    // The chance that the alias table gives each region, in layers.
    let mut chances = [0.0; 1024];
    for (own, entry) in L::TABLES.aliases.iter().enumerate() {
        let stay = (entry >> 10) as f64 / 2f64.powi(54);
        chances[own] += stay;
        chances[*entry as usize % 1024] += 1.0 - stay;
    }
    for (j, chance) in chances.iter().enumerate() {
        let area = if j <= layers { L::area(j, L::span(j).0, L::span(j).1) } else { 0.0 };
        let given = chance / 1024.0 * (1024 - layers) as f64 * share;
        assert!((given - area).abs() <= 1e-10 * area, "region {j}: {given}, not {area}");
    }
}

#[test]
fn each_layer_and_each_region_has_its_area() {
    check_areas::<Normal>();
    check_areas::<Exponential>();
}

#[test]
fn the_tables_never_change() {
    fn checksum<L: Curve>() -> (usize, u32) {
        let corners = L::TABLES.x.iter().chain(&L::TABLES.y).map(|x| x.to_bits());
        let bytes: Vec<u8> = corners.chain(L::TABLES.aliases).flat_map(u64::to_le_bytes).collect();
        (L::TABLES.layers, crate::store::crc::crc32(&bytes))
    }
    assert_eq!(
        [checksum::<Normal>(), checksum::<Exponential>()],
        [(1021, 866814120), (1020, 2298657356)]
    );
}

/// A chi-square over the quarters of each region and 24 parts of the tail, on slow words alone.
fn check_rejections<L: Exact>(count: usize) {
    // As far out as the sample reaches.
    let tail_step = (count as f64 / 1e4).ln() / if L::SIGNED { 120.0 } else { 24.0 };
    let mut bins: Vec<(f64, f64)> = Vec::new();
    for j in (0..=L::TABLES.layers).rev() {
        let (from, to) = L::span(j);
        let (parts, step) = match j {
            0 => (24, tail_step),
            _ => (4, (to - from) / 4.0),
        };
        let edge = |k| if k == parts { to } else { from + f64::from(k) * step };
        bins.extend((0..parts).map(|k| (edge(k), L::area(j, edge(k), edge(k + 1)))));
    }
    let (mut rng, mut counts) = (rng(1), vec![0u32; bins.len()]);
    for _ in 0..count {
        let word = L::rejected_word(&mut rng);
        let x = value::<L>(word);
        assert_eq!(x < 0.0, L::SIGNED && word >> 63 == 1);
        counts[bins.partition_point(|bin| bin.0 <= x.abs()) - 1] += 1;
    }
    let slow_area = L::beyond(0.0) * (1024 - L::TABLES.layers) as f64 / 1024.0;
    let chi_square = |range: core::ops::Range<usize>| {
        let term = |k: usize| {
            let expected = count as f64 * bins[k].1 / slow_area;
            (f64::from(counts[k]) - expected).powi(2) / expected
        };
        ChiSquared::new(range.len() as f64).unwrap().sf(range.map(term).sum())
    };
    let p_values = [chi_square(0..bins.len()), chi_square(bins.len() - 24..bins.len())];
    std::println!("p of all regions, and of the tail: {p_values:.3?}");
    assert!(p_values.iter().all(|p| (1e-4..1.0 - 1e-4).contains(p)), "{p_values:?}");
}

#[test]
fn rejections_fill_what_the_layers_leave() {
    check_rejections::<Normal>(2_000_000);
    check_rejections::<Exponential>(2_000_000);
}

#[test]
#[ignore = "takes minutes"]
fn rejections_at_length() {
    check_rejections::<Normal>(1_000_000_000);
    check_rejections::<Exponential>(1_000_000_000);
}

/// A rejection as `docs/definitions.md` gives it, with the platform's functions and no shortcut.
fn model<L: Exact>(word: u64) -> f64 {
    let mut splitmix = <rand_xoshiro::SplitMix64 as rand::SeedableRng>::seed_from_u64(word);
    let mut hashes = core::iter::repeat_with(|| splitmix.random::<u64>());
    let pick = hashes.next().unwrap();
    let entry = L::TABLES.aliases[pick as usize % 1024];
    let j = if pick >> 10 < entry >> 10 { pick % 1024 } else { entry % 1024 } as usize;
    let mut unit = || (hashes.next().unwrap() >> 11 | 1) as f64 / 2f64.powi(53);
    let (left, right) = L::span(j);
    loop {
        let (a, b) = (unit(), unit());
        if j > 0 {
            let (a, b) = if left >= L::CONVEX_FROM && a > b { (b, a) } else { (a, b) };
            let (x, [bottom, top]) =
                (left + a * (right - left), [j - 1, j].map(|j| L::corner(j).1));
            if top - b * (top - bottom) < L::height(x) {
                return x;
            }
        } else if !L::SIGNED {
            return left - a.ln();
        } else if (a.ln() / left).powi(2) < -2.0 * b.ln() {
            return left - a.ln() / left;
        }
    }
}

#[test]
fn rejections_are_as_documented() {
    fn check<L: Exact>() {
        let mut rng = rng(2);
        for word in (0..300_000).map(|_| L::rejected_word(&mut rng)) {
            assert!((value::<L>(word).abs() / model::<L>(word) - 1.0).abs() < 1e-15, "{word}");
        }
    }
    check::<Normal>();
    check::<Exponential>();
}

#[test]
fn every_kernel_gives_the_single_values() {
    let mut rng = rng(3);
    let mut input = words(&mut rng, 20_003);
    input[10_000..].iter_mut().for_each(|word| *word |= 1016);
    let edges = [0, 1 << 10, 1 << 42, 1 << 63].into_iter().flat_map(|word| [word, !word << 10]);
    input.splice(0..0, edges.chain([!0]));
    for kernel in kernels() {
        let mut out = vec![0.0; input.len()];
        input
            .chunks(BLOCK)
            .zip(out.chunks_mut(BLOCK))
            .for_each(|(words, out)| bulk::normals(kernel, words, out));
        assert!(out.iter().copied().eq(input.iter().map(|&w| value::<Normal>(w))), "{kernel}");
        input
            .chunks(BLOCK)
            .zip(out.chunks_mut(BLOCK))
            .for_each(|(words, out)| bulk::exponentials(kernel, words, out));
        assert!(out.iter().copied().eq(input.iter().map(|&w| value::<Exponential>(w))), "{kernel}");
        assert!(out.iter().all(|&x| x > 0.0));
        for n in [1, 3, 100_000, u32::MAX] {
            let mut out = vec![0; input.len()];
            bulk::below(kernel, &input, &mut out, n);
            let exact = input.iter().map(|&w| (u128::from(w) * u128::from(n) / (1 << 64)) as u32);
            assert!(out.into_iter().eq(exact), "{kernel}, n = {n}");
        }
    }
}
