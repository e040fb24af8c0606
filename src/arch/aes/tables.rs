//! The AES round of FIPS 197 without intrinsics, and its inverse. The tables are derived here,
//! from the field. Their look-ups leak through the cache, which matters only in cryptography.

use super::rows::{Blocks, TAP_BYTES};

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

/// One lane, as its four columns.
#[derive(Clone, Copy)]
pub(super) struct Columns([u32; 4]);

impl Blocks for Columns {
    const BYTES: usize = 16;

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: the caller promises 16 readable bytes.
        let [a, b, c, d] = unsafe { from.cast::<[u32; 4]>().read_unaligned() };
        Self([u32::from_le(a), u32::from_le(b), u32::from_le(c), u32::from_le(d)])
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        let [a, b, c, d] = self.0;
        // SAFETY: the caller promises 16 writable bytes.
        unsafe {
            to.cast::<[u32; 4]>().write_unaligned([a.to_le(), b.to_le(), c.to_le(), d.to_le()])
        }
    }

    #[inline]
    fn xor(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        Self([a[0] ^ b[0], a[1] ^ b[1], a[2] ^ b[2], a[3] ^ b[3]])
    }

    #[inline]
    fn align(self, next: Self) -> Self {
        const { assert!(TAP_BYTES == 3 * 4 + 1) };
        let join = |low: u32, high: u32| low >> 8 | high << 24;
        let [a, b, c, d] = next.0;
        Self([join(self.0[3], a), join(a, b), join(b, c), join(c, d)])
    }

    #[inline]
    fn round(self) -> Self {
        // ShiftRows takes byte k of a column from the column k places on.
        let term = |column: usize, k: usize| {
            MIXED[k][(self.0[(column + k) % 4] >> (8 * k)) as usize % 256]
        };
        let column = |at| term(at, 0) ^ term(at, 1) ^ term(at, 2) ^ term(at, 3);
        Self([column(0), column(1), column(2), column(3)])
    }
}

#[cfg(test)]
pub(crate) fn round(mut block: [u8; 16]) -> [u8; 16] {
    // SAFETY: the block is 16 bytes.
    unsafe { Columns::load(block.as_ptr()).round().store(block.as_mut_ptr()) };
    block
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
