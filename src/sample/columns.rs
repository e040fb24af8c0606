//! Loops over a block of values, in a form that the compiler turns into vectors.
//!
//! A loop reads *columns*: slices with one item for each value, or one item that serves them all.
//! So the same loop is right for one set of parameters, and for a set for each value.
#![cfg_attr(not(feature = "rand"), allow(dead_code, reason = "the distributions use the rest"))]

use crate::arch::cpu::{Kernel, vectorized_into, vectorized_on};
use crate::arch::scratch;

/// The most values that a method makes at a time. Its scratch arrays then fit the first-level cache.
pub const BLOCK: usize = 544;

/// Space for a number for each value of a block.
pub type Scratch<T> = scratch::Scratch<T, BLOCK>;

/// One or more columns of equal length.
pub trait Columns: Copy {
    type Row: Copy;

    /// Whether all rows are equal, so that a test of one is a test of all.
    const IS_SAME: bool;

    /// So many rows from `start` on. After this, the compiler knows that no index can fail.
    fn part(self, start: usize, len: usize) -> Self;

    fn row(self, at: usize) -> Self::Row;
}

impl<T: Copy> Columns for &[T] {
    type Row = T;
    const IS_SAME: bool = false;

    #[inline(always)]
    fn part(self, start: usize, len: usize) -> Self {
        &self[start..][..len]
    }

    #[inline(always)]
    fn row(self, at: usize) -> T {
        self[at]
    }
}

/// The same row for every value. What a loop computes from it alone is computed once.
#[derive(Clone, Copy)]
pub struct Same<T>(pub T);

impl<T: Copy> Columns for Same<T> {
    type Row = T;
    const IS_SAME: bool = true;

    #[inline(always)]
    fn part(self, _: usize, _: usize) -> Self {
        self
    }

    #[inline(always)]
    fn row(self, _: usize) -> T {
        self.0
    }
}

/// Columns whose rows pass through a small function.
#[derive(Clone, Copy)]
pub struct Mapped<C, F>(pub C, pub F);

impl<C: Columns, T: Copy, F: Fn(C::Row) -> T + Copy> Columns for Mapped<C, F> {
    type Row = T;
    const IS_SAME: bool = C::IS_SAME;

    #[inline(always)]
    fn part(self, start: usize, len: usize) -> Self {
        Self(self.0.part(start, len), self.1)
    }

    #[inline(always)]
    fn row(self, at: usize) -> T {
        self.1(self.0.row(at))
    }
}

macro_rules! tuples {
    ($(($($column:ident $at:tt),*))*) => {$(
        #[allow(unused_variables, clippy::unused_unit, reason = "the empty tuple has no column")]
        impl<$($column: Columns),*> Columns for ($($column,)*) {
            type Row = ($($column::Row,)*);
            const IS_SAME: bool = true $(&& $column::IS_SAME)*;

            #[inline(always)]
            fn part(self, start: usize, len: usize) -> Self {
                ($(self.$at.part(start, len),)*)
            }

            #[inline(always)]
            fn row(self, at: usize) -> Self::Row {
                ($(self.$at.row(at),)*)
            }
        }
    )*};
}

tuples!(() (A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));

/// The kernel for a loop that looks values up in a table. With AVX-512 the compiler would use
/// gathers, which on most CPUs are slower than single loads.
#[inline]
pub fn for_look_ups(kernel: Kernel) -> Kernel {
    #[cfg(x86_kernels)]
    if kernel.gathers() {
        return kernel;
    }
    kernel.at_most(256)
}

/// Calls `visit` with each row and its element of `out`, in the kernel's vectors.
#[inline(always)]
pub fn for_each<C: Columns, T>(
    kernel: Kernel,
    columns: C,
    out: &mut [T],
    visit: impl Fn(C::Row, &mut T),
) {
    vectorized_into(
        kernel,
        out,
        #[inline(always)]
        move |out| {
            let columns = columns.part(0, out.len());
            #[expect(
                clippy::needless_range_loop,
                reason = "one bound lets the compiler drop all tests"
            )]
            for at in 0..out.len() {
                visit(columns.row(at), &mut out[at]);
            }
        },
    );
}

/// Sets each element of `out` from its row, as in `map!(kernel, (xs, ys), out, |(x, y)| x + y)`.
/// With a second argument, the function also gets the element's old value.
///
/// It is a macro only to inline the function, which would otherwise lose the vectors.
macro_rules! map {
    ($kernel:expr, $columns:expr, $out:expr, |$row:pat_param $(, $old:ident)?| $value:expr) => {
        $crate::sample::columns::for_each($kernel, $columns, $out, #[inline(always)] move |$row, place| {
            $(let $old = *place;)?
            *place = $value;
        })
    };
}
pub(crate) use map;

/// Whether `test` holds for any of the first `len` rows.
#[inline(always)]
pub fn any<C: Columns>(
    kernel: Kernel,
    columns: C,
    len: usize,
    test: impl Fn(C::Row) -> bool,
) -> bool {
    if C::IS_SAME {
        return len > 0 && test(columns.row(0));
    }
    let mut found = false;
    let result = &mut found;
    vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            let (columns, mut count) = (columns.part(0, len), 0u64);
            for at in 0..len {
                count |= u64::from(test(columns.row(at)));
            }
            *result = count > 0;
        },
    );
    found
}

/// The indices among the first `len` rows where `test` holds, in order.
///
/// A branch for each row would be mispredicted. So vectors make a mask of 64 rows, and only its
/// set bits are visited.
#[inline(always)]
pub fn indices_where<C: Columns>(
    kernel: Kernel,
    columns: C,
    len: usize,
    buffer: &mut Scratch<u16>,
    test: impl Fn(C::Row) -> bool,
) -> &mut [u16] {
    let mut masks = Masks::default();
    let used = &mut masks[..len.div_ceil(64)];
    vectorized_on(
        kernel,
        #[inline(always)]
        move || {
            for (start, out) in (0..len).step_by(64).zip(used) {
                let count = (len - start).min(64);
                let (columns, mut mask) = (columns.part(start, count), 0);
                for at in 0..count {
                    mask |= u64::from(test(columns.row(at))) << at;
                }
                *out = mask;
            }
        },
    );
    list_set_bits(&masks, buffer)
}

#[inline]
fn list_set_bits<'a>(masks: &Masks, buffer: &'a mut Scratch<u16>) -> &'a mut [u16] {
    // Often all rows are listed, and then vectors can write the list.
    let full = masks.iter().take_while(|&&mask| mask == u64::MAX).count();
    let (list, mut count, mut rest) = (buffer.first(BLOCK), 64 * full, *masks);
    (0..).zip(&mut list[..count]).for_each(|(at, index)| *index = at);
    rest[..full].fill(0);
    for_set_bits(&rest, |at| (list[count], count) = (at as u16, count + 1));
    &mut list[..count]
}

/// A bit for each value of a block.
pub type Masks = [u64; BLOCK.div_ceil(64)];

/// Calls `visit` with the index of each set bit, in order. A mask of the masks skips the empty ones without a branch.
#[inline(always)]
pub fn for_set_bits(masks: &Masks, mut visit: impl FnMut(usize)) {
    let mut parts =
        (0..).zip(masks).fold(0u32, |parts, (part, &mask)| parts | u32::from(mask != 0) << part);
    while parts != 0 {
        let part = parts.trailing_zeros() as usize;
        let mut mask = masks[part];
        while mask != 0 {
            visit(64 * part + mask.trailing_zeros() as usize);
            mask &= mask - 1;
        }
        parts &= parts - 1;
    }
}

/// The rows at these indices, side by side. The last is repeated up to a whole number of vectors,
/// as a loop's last few turns would otherwise be slow.
#[inline(always)]
pub fn gather<'a, T: crate::arch::cpu::cast::Plain>(
    column: impl Columns<Row = T>,
    indices: &[u16],
    buffer: &'a mut Scratch<T>,
) -> &'a mut [T] {
    let out = buffer.first(indices.len().next_multiple_of(8));
    if let Some(&last) = indices.last() {
        let padding = out.len() - 8;
        out[padding..].fill(column.row(last.into()));
    }
    out.iter_mut().zip(indices).for_each(|(out, &at)| *out = column.row(at.into()));
    out
}

/// Puts values back at the indices that they were gathered from.
#[inline(always)]
pub fn scatter<T: Copy>(values: &[T], indices: &[u16], out: &mut [T]) {
    indices.iter().zip(values).for_each(|(&at, &value)| out[usize::from(at)] = value);
}

/// Lets a closure that is kept in a variable or a tuple have an attribute, which only an argument may.
#[inline(always)]
pub fn inlined<F>(closure: F) -> F {
    closure
}
