use super::{ROWS, Row, S_BOX, generate, mix_column, round, undo_round};
use crate::testing::{kernels, rng};
use rand::{Rng, RngExt};
use std::{vec, vec::Vec};

/// From the worked example of FIPS 197, appendix B: the state at the start of rounds 1 and 2,
/// and after their MixColumns.
const FIPS_197: [[u128; 2]; 2] = [
    [0x193de3be_a0f4e22b_9ac68d2a_e9f84808, 0x046681e5_e0cb199a_48f8d37a_2806264c],
    [0xa49c7ff2_689f352b_6b5bea43_026a5049, 0x584dcaf1_1b4b5aac_dbe7caa8_1b6bb0e5],
];

#[test]
fn the_round_is_that_of_fips_197() {
    for [before, after] in FIPS_197.map(|pair| pair.map(u128::to_be_bytes)) {
        assert_eq!((round(before), undo_round(after)), (after, before));
        // A kernel does two rounds, so it starts one round earlier.
        for kernel in kernels() {
            let row: Row = [undo_round(before); 4].as_flattened().try_into().unwrap();
            let mut out = [[[0; 64]; ROWS]];
            generate(kernel, &mut [row; ROWS], &mut out);
            assert_eq!(out[0][0], [after; 4].as_flattened(), "{kernel}");
        }
    }
}

#[test]
fn a_lane_has_one_byte_of_each_term() {
    let terms: [u8; 64] = core::array::from_fn(|at| at as u8);
    let row = super::row_of(&terms);
    assert!((0..64).all(|at| usize::from(row[at]) == at % 16 * 4 + at / 16));
    assert_eq!(super::terms_of(&row), terms);
}

#[test]
fn every_kernel_follows_the_recurrence_at_any_length_and_alignment() {
    let mut rng = rng(1);
    let mut rows = vec![[0; 64]; 600 + ROWS];
    rng.fill_bytes(rows[..ROWS].as_flattened_mut());
    let place = |lane: usize, term: usize| term / 16 * 64 + lane * 16 + term % 16;
    let bytes = rows.as_flattened_mut();
    for (lane, k) in (0..4).flat_map(|lane| (0..16 * 600).map(move |k| (lane, k))) {
        bytes[place(lane, k + 272)] = bytes[place(lane, k)] ^ bytes[place(lane, k + 45)];
    }
    let outputs: Vec<u8> =
        bytes.as_chunks().0.iter().flat_map(|&lane| round(round(lane))).collect();
    for kernel in kernels() {
        for len in [0, 1, 2, 3, 7, 8, 9, 15, 16, 17, 33, 35].map(|turns| turns * ROWS) {
            let mut state: [Row; ROWS] = rows[..ROWS].try_into().unwrap();
            let offset = rng.random_range(0..64);
            let mut out = vec![0; offset + 64 * len];
            generate(kernel, &mut state, out[offset..].as_chunks_mut().0.as_chunks_mut().0);
            assert!(out[offset..] == outputs[..64 * len], "{kernel}, {len} rows");
            assert!(state == rows[len..][..ROWS], "{kernel}, the state after {len} rows");
        }
    }
}

/// The Walsh transform, without its scale.
fn walsh(table: &mut [f64]) {
    for half in (0..table.len().ilog2()).map(|bit| 1 << bit) {
        for pair in table.chunks_mut(2 * half) {
            let (low, high) = pair.split_at_mut(half);
            low.iter_mut().zip(high).for_each(|(a, b)| (*a, *b) = (*a + *b, *a - *b));
        }
    }
}

/// The distribution of a triple of bytes, after `map` on each.
fn mapped(chances: &[f64], map: impl Fn(u8) -> u8) -> Vec<f64> {
    let mut after = vec![0.0; 1 << 24];
    for (triple, chance) in chances.iter().enumerate() {
        let [x, y, z, _] = (triple as u32).to_le_bytes();
        after[u32::from_le_bytes([map(x), map(y), map(z), 0]) as usize] += chance;
    }
    after
}

/// The logarithm of the largest correlation of any masks on the three bytes after the S-box.
fn worst_bias(chances: &[f64]) -> f64 {
    let mut correlations = mapped(chances, |byte| S_BOX[usize::from(byte)]);
    walsh(&mut correlations);
    correlations[1..].iter().fold(0.0f64, |worst, c| worst.max(c.abs())).log2()
}

/// Three lanes a lag apart are x, y and x ^ y. This follows one byte of each through the rounds.
#[test]
#[ignore = "takes half a gigabyte"]
fn the_bias_of_the_relation_after_one_round_and_after_two() {
    let mut start = vec![0.0; 1 << 24];
    (0..1 << 16).for_each(|xy: usize| start[xy | ((xy ^ xy >> 8) % 256) << 16] = 1.0 / 65536.0);
    // A byte of a mixed column is the xor of four independent terms, so their transforms multiply.
    let mut mixed = vec![1.0 / f64::from(1 << 24); 1 << 24];
    for k in 0..4 {
        let term = |byte| mix_column(u32::from(S_BOX[usize::from(byte)]) << (8 * k)) as u8;
        let mut term = mapped(&start, term);
        walsh(&mut term);
        mixed.iter_mut().zip(term).for_each(|(product, factor)| *product *= factor);
    }
    walsh(&mut mixed);
    let (one, two) = (worst_bias(&start), worst_bias(&mixed));
    std::println!("the worst bias is 2^{one:.2} after one round, and 2^{two:.2} after two");
    assert!((one + 6.0).abs() < 0.05 && (two + 27.4).abs() < 0.05);
}
