//! Carry-less products without an instruction for them.

use super::karatsuba::{self, Task};
use super::portable::Limb;
use super::steps::Matrix;
use core::slice;

/// The longest factor that the comb takes.
const MAX_WORDS: usize = 40;

/// `out += a b`, where `out` is at least as long as both together.
pub(super) fn add_product(out: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.len() > MAX_WORDS {
        // SAFETY: a `Limb` needs no features, and `product` does a task on those.
        return unsafe { karatsuba::add_product::<Limb>(out, a, b, product) };
    }
    for (index, part) in long.chunks(MAX_WORDS).enumerate() {
        let product = &mut [0; 2 * MAX_WORDS][..part.len() + short.len()];
        multiply(product, part, short);
        out[index * MAX_WORDS..].iter_mut().zip(product).for_each(|(sum, word)| *sum ^= *word);
    }
}

/// # Safety
/// The task's pointers must have their room.
unsafe fn product(task: Task) {
    let len = 2 * task.n;
    // SAFETY: the caller promises `n` limbs at each factor, `2 n` at `out`, and the spare ones. The
    // product is written before a slice of it is made.
    unsafe {
        if len > MAX_WORDS {
            return karatsuba::split::<Limb>(task, product);
        }
        task.out.write_bytes(0, 2 * len);
        let [a, b] = [task.a, task.b].map(|factor| slice::from_raw_parts(factor, len));
        multiply(slice::from_raw_parts_mut(task.out, 2 * len), a, b);
    }
}

/// López and Dahab's comb: whole rows from a table of the 16 multiples of `b`. `out` starts as zeros.
fn multiply(out: &mut [u64], a: &[u64], b: &[u64]) {
    let width = b.len() + 1;
    let mut multiples = [[0; MAX_WORDS + 1]; 16];
    multiples[1][..b.len()].copy_from_slice(b);
    for nibble in (2..16).step_by(2) {
        multiples[nibble] = multiples[nibble / 2];
        shift_up(&mut multiples[nibble][..width], 1);
        multiples[nibble + 1] = core::array::from_fn(|i| multiples[nibble][i] ^ multiples[1][i]);
    }
    for place in (0..64).step_by(4).rev() {
        shift_up(out, 4);
        for (i, word) in a.iter().enumerate() {
            let row = &multiples[(word >> place) as usize & 15];
            out[i..i + width].iter_mut().zip(row).for_each(|(sum, term)| *sum ^= term);
        }
    }
}

fn shift_up(words: &mut [u64], bits: u32) {
    let mut carry = 0;
    for word in words {
        (*word, carry) = (*word << bits | carry, *word >> (64 - bits));
    }
}

pub fn transform(matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
    // For each row, its products with every pair of 2-bit pieces of f and g.
    let tables = matrix.map(|[u, v]| {
        let terms = [u128::from(u), u128::from(u) << 1, u128::from(v), u128::from(v) << 1];
        let mut table = [0; 16];
        for pick in 1..16usize {
            table[pick] = table[pick & (pick - 1)] ^ terms[pick.trailing_zeros() as usize];
        }
        table
    });
    let mut carries = [0; 2];
    for (f, g) in f.iter_mut().zip(g) {
        let mut sums = [0u128; 2];
        for place in (0..64).step_by(2).rev() {
            let pick = (*f >> place & 3 | (*g >> place & 3) << 2) as usize;
            sums = [sums[0] << 2 ^ tables[0][pick], sums[1] << 2 ^ tables[1][pick]];
        }
        (*f, *g) = (sums[0] as u64 ^ carries[0], sums[1] as u64 ^ carries[1]);
        carries = sums.map(|sum| (sum >> 64) as u64);
    }
}
