//! The AES round of FIPS 197 without intrinsics, and its inverse. The tables are derived here,
//! from the field. Their look-ups leak through the cache, which matters only in cryptography.

use super::blocks::{Blocks, TAP_BYTES};
use super::rows::{Turn, generate};

/// The product with x, modulo x^8 + x^4 + x^3 + x + 1, in each byte.
const fn double(bytes: u32) -> u32 {
    (bytes & 0x7F7F_7F7F) << 1 ^ ((bytes >> 7 & 0x0101_0101) * 0x1B)
}

/// The inverse in GF(2^8), and then an affine map.
pub(crate) const S_BOX: [u8; 256] = {
    // x + 1 generates the field, and its powers k and 255 − k are inverses.
    let (mut powers, mut k) = ([1u8; 256], 1);
    while k < 256 {
        powers[k] = powers[k - 1] ^ double(powers[k - 1] as u32) as u8;
        k += 1;
    }
    let (mut table, mut k) = ([0x63; 256], 0);
    while k < 255 {
        let b = powers[255 - k];
        table[powers[k] as usize] ^=
            b ^ b.rotate_left(1) ^ b.rotate_left(2) ^ b.rotate_left(3) ^ b.rotate_left(4);
        k += 1;
    }
    table
};

/// MixColumns on one column, whose first byte is the lowest.
pub(crate) const fn mix_column(column: u32) -> u32 {
    let next = column.rotate_right(8);
    double(column ^ next) ^ next ^ column.rotate_right(16) ^ column.rotate_right(24)
}

/// MixColumns has order 4, so this is its inverse.
pub(crate) const fn unmix_column(column: u32) -> u32 {
    mix_column(mix_column(mix_column(column)))
}

/// What a byte in each of the four places of a column adds to the column after the round.
static MIXED: [[u32; 256]; 4] = {
    let (mut tables, mut at) = ([[0; 256]; 4], 0);
    while at < 1024 {
        tables[at / 256][at % 256] = mix_column((S_BOX[at % 256] as u32) << (at / 256 * 8));
        at += 1;
    }
    tables
};

/// The columns after a round with a zero key, from the block's bytes by their place.
#[inline(always)]
fn columns_after_round(byte: impl Fn(usize) -> u8) -> [u32; 4] {
    // ShiftRows takes byte k of a column from the column k places on.
    let term = |column: usize, k: usize| MIXED[k][usize::from(byte((column + k) % 4 * 4 + k))];
    let column = |at| term(at, 0) ^ term(at, 1) ^ term(at, 2) ^ term(at, 3);
    [column(0), column(1), column(2), column(3)]
}

/// Two rounds with a zero key.
#[inline]
fn two_rounds(block: &mut [u8; 16]) {
    let once = columns_after_round(|at| block[at]);
    let [a, b, c, d] =
        columns_after_round(|at| (once[at / 4] >> (at % 4 * 8)) as u8).map(u64::from);
    block[..8].copy_from_slice(&(a | b << 32).to_le_bytes());
    block[8..].copy_from_slice(&(c | d << 32).to_le_bytes());
}

/// The portable kernel. It makes the raw rows first and does the rounds afterwards, as the rounds
/// alone need all of a CPU's registers.
pub(super) fn portable(state: &mut Turn, out: &mut [Turn]) {
    for out in out.chunks_mut(8) {
        // SAFETY: a `Lane` needs nothing of the CPU.
        unsafe { generate(state, out, |row: Lane| row) };
        out.as_flattened_mut().as_flattened_mut().as_chunks_mut().0.iter_mut().for_each(two_rounds);
    }
}

/// One lane, with its first byte lowest.
#[derive(Clone, Copy)]
pub(super) struct Lane(u128);

impl Blocks for Lane {
    const BYTES: usize = 16;

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller promises 16 readable bytes.
        Self(u128::from_le_bytes(unsafe { from.cast::<[u8; 16]>().read() }))
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller promises 16 writable bytes.
        unsafe { to.cast::<[u8; 16]>().write(self.0.to_le_bytes()) }
    }

    #[inline]
    fn xor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }

    #[inline]
    fn align(self, next: Self) -> Self {
        Self(self.0 >> (8 * TAP_BYTES) | next.0 << (128 - 8 * TAP_BYTES))
    }

    #[inline]
    unsafe fn of_words(words: &[u64]) -> Self {
        Self(u128::from(words[0]) | u128::from(words[1]) << 64)
    }

    #[inline]
    fn write_words(self, words: &mut [u64]) {
        (words[0], words[1]) = (self.0 as u64, (self.0 >> 64) as u64);
    }

    #[inline]
    unsafe fn splat(block: &[u64; 2]) -> Self {
        // SAFETY: a `Lane` needs nothing of the CPU.
        unsafe { Self::of_words(block) }
    }

    #[inline]
    fn lows(self, other: Self) -> Self {
        Self(self.0 << 64 >> 64 | other.0 << 64)
    }

    #[inline]
    fn highs(self, other: Self) -> Self {
        Self(self.0 >> 64 | other.0 >> 64 << 64)
    }

    #[inline]
    fn round(self, key: Self) -> Self {
        let bytes = self.0.to_le_bytes();
        let [a, b, c, d] = columns_after_round(|at| bytes[at]).map(u128::from);
        Self(a | b << 32 | c << 64 | d << 96).xor(key)
    }
}

#[cfg(test)]
pub(crate) fn round(block: [u8; 16]) -> [u8; 16] {
    let columns = columns_after_round(|at| block[at]).map(u32::to_le_bytes);
    core::array::from_fn(|at| columns[at / 4][at % 4])
}

/// The block that a round with a zero key takes to this one.
pub(crate) fn undo_round(block: [u8; 16]) -> [u8; 16] {
    let mut before = [0; 16];
    for (column, &bytes) in block.as_chunks().0.iter().enumerate() {
        let unmixed = unmix_column(u32::from_le_bytes(bytes)).to_le_bytes();
        for (k, byte) in unmixed.into_iter().enumerate() {
            let input = S_BOX.iter().position(|&image| image == byte).expect("it is a bijection");
            before[(column + k) % 4 * 4 + k] = input as u8;
        }
    }
    before
}
