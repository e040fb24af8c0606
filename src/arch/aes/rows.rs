//! The loops of `FastRng`, one for a single turn and one for many, written once for vectors of any width.

use super::blocks::Blocks;
use core::mem::MaybeUninit;

pub(crate) type Row = [u8; 64];

/// The long lag in rows: 272 terms are 17 lanes of 16.
pub(crate) const ROWS: usize = 17;

/// The state, or the outputs of one *turn*: 17 steps, each of which replaces one row of the state.
pub(crate) type Turn = [Row; ROWS];

/// A vector narrower than a row takes several passes over the output. Each covers only this many
/// turns, so that the next pass finds them in the first-level cache.
const TURNS_A_PASS: usize = 16;

/// Writes `output` of the next `out.len()` turns, and moves the state on by as many.
///
/// # Safety
/// The CPU must support `V`.
#[inline(always)]
pub(super) unsafe fn generate<V: Blocks>(
    state: &mut Turn,
    out: &mut [Turn],
    output: impl Fn(V) -> V,
) {
    // SAFETY: the caller promises the CPU, and the slice is as long as a vector.
    let load = |row: &Row, at: usize| unsafe { V::load(row[at..][..V::BYTES].as_ptr()) };
    // SAFETY: the slice is as long as a vector.
    let store = |vector: V, row: &mut Row, at: usize| unsafe {
        vector.store(row[at..][..V::BYTES].as_mut_ptr())
    };
    // Constant indices let the compiler keep the whole state in registers.
    macro_rules! each_row {
        (|$i:ident| $body:expr) => { each_row!($i, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16) };
        ($i:ident, $body:expr, $($index:literal)*) => { [$({ let $i: usize = $index; $body }),*] };
    }
    // A refill for single draws is one turn. It stores each new row at once, and needs few registers.
    if let [out] = out {
        for at in (0..64 / V::BYTES).map(|part| part * V::BYTES) {
            _ = each_row!(|i| {
                let (row, near, next) = (
                    load(&state[i], at),
                    load(&state[(i + 2) % ROWS], at),
                    load(&state[(i + 3) % ROWS], at),
                );
                store(output(row), &mut out[i], at);
                store(row.xor(near.align(next)), &mut state[i], at);
            });
        }
        return;
    }
    // With 16 registers, some rows live on the stack. The compiler aligns it only to 16 bytes, so
    // a row of 32 could span two cache lines, which costs a fifth of the speed. This local aligns it.
    if V::BYTES == 32 {
        core::hint::black_box(&MaybeUninit::<V>::uninit());
    }
    for turns in out.chunks_mut(TURNS_A_PASS) {
        for at in (0..64 / V::BYTES).map(|part| part * V::BYTES) {
            let mut rows = each_row!(|i| load(&state[i], at));
            for out in turns.iter_mut() {
                _ = each_row!(|i| {
                    store(output(rows[i]), &mut out[i], at);
                    rows[i] = rows[i].xor(rows[(i + 2) % ROWS].align(rows[(i + 3) % ROWS]));
                });
            }
            _ = each_row!(|i| store(rows[i], &mut state[i], at));
        }
    }
}
