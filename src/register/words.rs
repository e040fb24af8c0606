//! The recurrence of whole words, from that of one of their bits.

use super::bits::{Bits, Fit};
use super::multiples;
use super::recurrence::Operation;
use crate::proof::Progress;

/// The lags, the operation and the width of a sum or a difference that the words follow. Their lowest bit follows `fit`.
pub fn as_sums(words: &[u64], used_bits: u32, fit: &Fit) -> Option<([usize; 2], Operation, u32)> {
    let (words, operations) = (
        &words[fit.length - fit.taps.degree()..],
        [Operation::Add, Operation::Sub, Operation::ReversedSub],
    );
    let holds = |[long, short]: [usize; 2], operation, bits: u32| {
        (long..words.len()).all(|k| {
            let (far, near) = (words[k - long], words[k - short]);
            let result = match operation {
                Operation::Add => far.wrapping_add(near),
                Operation::Sub => far.wrapping_sub(near),
                _ => near.wrapping_sub(far),
            };
            words[k] == result & u64::MAX >> (64 - bits)
        })
    };
    multiples::trinomials(&fit.taps).into_iter().find_map(|lags| {
        let operation =
            operations.into_iter().find(|&operation| holds(lags, operation, used_bits))?;
        Some((lags, operation, used_bits))
    })
}

/// The shortest recurrence that every bit of the words follows. One bit may lack a factor that another has.
pub fn as_xors(words: &[u64], used_bits: u32, fit: &Fit, progress: Progress<'_>) -> Option<Fit> {
    (0..used_bits).try_fold(fit.clone(), |fit, bit| {
        let residue = Bits::plane(words, bit).residue(&fit);
        if residue.series.is_zero() {
            return Some(fit);
        }
        let more = residue.fit(progress)?;
        let length = fit.length + more.length;
        (length <= Bits { len: words.len(), ..residue }.reach())
            .then(|| Fit { taps: &fit.taps * &more.taps, length })
    })
}
