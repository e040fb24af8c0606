//! The one loop, for vectors of any width.

pub(crate) type Row = [u8; 64];

/// The long lag in rows: 272 terms are 17 lanes of 16.
pub(crate) const ROWS: usize = 17;

/// The short tap is 45 terms on, which is two rows and this many bytes.
pub(super) const TAP_BYTES: usize = 13;

/// One, two or four lanes of a row. Only `load` makes a value, and it is `unsafe`,
/// so a value proves that the CPU has its instructions.
pub(super) trait Blocks: Copy {
    const BYTES: usize;

    /// # Safety
    /// The CPU must support `Self`, and `BYTES` bytes must be readable, at any alignment.
    unsafe fn load(from: *const u8) -> Self;

    /// # Safety
    /// `BYTES` bytes must be writable, at any alignment.
    unsafe fn store(self, to: *mut u8);

    fn xor(self, other: Self) -> Self;

    /// In each lane, the 16 bytes that start `TAP_BYTES` into `self` and go on into `next`.
    fn align(self, next: Self) -> Self;

    /// In each lane, a whole AES round with a zero key.
    fn round(self) -> Self;
}

/// A narrow vector takes several passes over the output, so they go over this many rows at a
/// time, which stay in the first cache.
const ROWS_A_PASS: usize = 16 * ROWS;

/// Writes the outputs of the next `out.len()` rows, and moves the state on by as many.
///
/// # Safety
/// The CPU must support `V`.
#[inline(always)]
pub(super) unsafe fn generate<V: Blocks>(state: &mut [Row; ROWS], out: &mut [Row]) {
    for out in out.chunks_mut(ROWS_A_PASS) {
        for part in 0..64 / V::BYTES {
            // SAFETY: the caller promises the CPU, and the loop keeps the part within a row.
            unsafe { pass::<V>(state, out, part * V::BYTES) }
        }
    }
}

/// `generate`, for the vector that starts at byte `at` of each row.
///
/// # Safety
/// The CPU must support `V`, and `at + V::BYTES <= 64`.
#[inline(always)]
unsafe fn pass<V: Blocks>(state: &mut [Row; ROWS], out: &mut [Row], at: usize) {
    // SAFETY: the caller promises the CPU, and that the vector lies within the row.
    let load = |row: &Row| unsafe { V::load(row.as_ptr().add(at)) };
    // SAFETY: the caller promises that the vector lies within the row.
    let store = |vector: V, row: &mut Row| unsafe { vector.store(row.as_mut_ptr().add(at)) };
    // Constant indices let the compiler keep the whole state in registers.
    macro_rules! each_row {
        (|$i:ident| $body:expr) => { each_row!($i, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16) };
        ($i:ident, $body:expr, $($index:literal)*) => { [$({ let $i: usize = $index; $body }),*] };
    }
    let mut rows = each_row!(|i| load(&state[i]));
    // A turn replaces each row once, so it ends with the rows in their first order.
    let (turns, rest) = out.as_chunks_mut::<ROWS>();
    for out in turns {
        _ = each_row!(|i| {
            store(rows[i].round().round(), &mut out[i]);
            rows[i] = rows[i].xor(rows[(i + 2) % ROWS].align(rows[(i + 3) % ROWS]));
        });
    }
    if rest.is_empty() {
        _ = each_row!(|i| store(rows[i], &mut state[i]));
        return;
    }
    // Less than a turn is left. Its new rows go after the old ones, and the state slides along.
    let mut line = [rows[0]; 2 * ROWS];
    _ = each_row!(|i| line[i] = rows[i]);
    for (i, out) in rest.iter_mut().enumerate() {
        store(line[i].round().round(), out);
        line[i + ROWS] = line[i].xor(line[i + 2].align(line[i + 3]));
    }
    for (row, &vector) in state.iter_mut().zip(&line[rest.len()..]) {
        store(vector, row);
    }
}
