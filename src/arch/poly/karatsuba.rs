//! Karatsuba's multiplication on whole vectors, down to a base case that stays in registers.

use super::limbs::Limbs;
use alloc::vec::Vec;
use core::mem::MaybeUninit;

/// A product of two factors of `n` vectors each, into `2 n` at `out`. `scratch` has [`spare`] more.
#[derive(Clone, Copy)]
pub(super) struct Task {
    pub out: *mut u64,
    pub a: *const u64,
    pub b: *const u64,
    pub n: usize,
    scratch: *mut u64,
}

/// The scratch vectors for factors of `n`. Each level of recursion takes twice its length, rounded
/// up.
const fn spare(n: usize) -> usize {
    4 * n + 4 * usize::BITS as usize
}

/// `out += a b`, where `out` is at least as long as both together.
///
/// # Safety
/// The CPU must have the features of `V`, and `product` must do a [`Task`] on its vectors.
#[inline(always)]
pub(super) unsafe fn add_product<V: Limbs>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    product: unsafe fn(Task),
) {
    let (mut out, mut a, mut b) = (&mut out[..a.len() + b.len()], a, b);
    let most = a.len().min(b.len()).div_ceil(V::WORDS);
    // The room is made of vectors so that it is aligned. Most products are short, and fit on the
    // stack.
    let (mut stack, mut heap) = ([MaybeUninit::<V>::uninit(); 64], Vec::<V>::new());
    let room = match most {
        ..=SHORT => stack.as_mut_ptr().cast::<u64>(),
        _ => {
            heap.reserve(4 * most + spare(most));
            heap.as_mut_ptr().cast()
        }
    };
    // A task needs factors of equal length. So each one takes the shorter factor and as much of the
    // longer, and the loop goes on with what is left.
    while !a.is_empty() && !b.is_empty() {
        if a.len() < b.len() {
            (a, b) = (b, a);
        }
        let n = b.len().div_ceil(V::WORDS);
        let len = n * V::WORDS;
        // SAFETY: the caller promises the CPU. `n <= most`, for which `room` was sized above. So it
        // holds two factors and their product, and the spare vectors if the task is long enough to
        // need them. Nothing is read there before it is written.
        unsafe {
            let (whole, scratch) = (room.add(2 * len), room.add(4 * len));
            let padded_b = padded(b, len, room);
            while a.len() >= b.len() {
                let (part, rest) = a.split_at(len.min(a.len()));
                product(Task {
                    out: whole,
                    a: padded(part, len, room.add(len)),
                    b: padded_b,
                    n,
                    scratch,
                });
                let words = core::slice::from_raw_parts(whole, part.len() + b.len());
                out.iter_mut().zip(words).for_each(|(sum, word)| *sum ^= word);
                (a, out) = (rest, &mut out[part.len()..]);
            }
        }
    }
}

/// `words` itself if it has `len`, or else a copy at `room` with zeros on top.
#[inline(always)]
unsafe fn padded(words: &[u64], len: usize, room: *mut u64) -> *const u64 {
    if words.len() == len {
        return words.as_ptr();
    }
    // SAFETY: the caller has `len` words at `room`, and `words` is shorter.
    unsafe {
        room.copy_from_nonoverlapping(words.as_ptr(), words.len());
        room.add(words.len()).write_bytes(0, len - words.len());
    }
    room
}

/// The most vectors of a factor in the base case.
const SHORT: usize = 5;

/// Does a task in registers, or else by [`split`].
///
/// # Safety
/// As for `split`.
#[inline(always)]
#[cfg(any(x86_kernels, arm_kernels))]
pub(super) unsafe fn product<V: Limbs>(task: Task, recurse: unsafe fn(Task)) {
    use super::registers::product;
    let Task { out, a, b, n, .. } = task;
    // SAFETY: the caller promises the CPU, `n` vectors at each factor, `2 n` at `out`, and
    // `spare(n)` at `scratch`.
    unsafe {
        match n {
            1 => product::<V, 1>(out, a, b),
            2 => product::<V, 2>(out, a, b),
            3 => product::<V, 3>(out, a, b),
            4 => product::<V, 4>(out, a, b),
            SHORT => product::<V, SHORT>(out, a, b),
            _ => split::<V>(task, recurse),
        }
    }
}

/// Does a task of more than [`SHORT`] vectors as three of half the length.
///
/// # Safety
/// The CPU must have the features of `V`, the task's pointers must have their room, and
/// `recurse` must do a task.
#[inline(always)]
pub(super) unsafe fn split<V: Limbs>(
    Task { out, a, b, n, scratch }: Task,
    recurse: unsafe fn(Task),
) {
    let (half, rest) = (n.div_ceil(2), n / 2);
    // SAFETY: the caller promises the task's room. Each index is below `n` in a factor, below `2 n`
    // in the product, or below `4 half` in the spare vectors. The rest of those are at least
    // `spare(half)`.
    unsafe {
        let place = |words: *const u64, index: usize| words.add(index * V::WORDS).cast_mut();
        macro_rules! get {
            ($words:expr, $index:expr) => {
                V::load(place($words, $index))
            };
        }
        let (a_sum, b_sum, middle) = (scratch, place(scratch, half), place(scratch, 2 * half));
        for (sum, factor) in [(a_sum, a), (b_sum, b)] {
            get!(factor, half - 1).store(place(sum, half - 1));
            for i in 0..rest {
                get!(factor, i).xor(get!(factor, half + i)).store(place(sum, i));
            }
        }
        let (high, scratch) = (place(out, 2 * half), place(scratch, 4 * half));
        recurse(Task { out, a, b, n: half, scratch });
        recurse(Task { out: high, a: place(a, half), b: place(b, half), n: rest, scratch });
        recurse(Task { out: middle, a: a_sum, b: b_sum, n: half, scratch });
        // The two middle quarters share a sum.
        for i in 0..half {
            let shared = get!(out, half + i).xor(get!(high, i));
            let top = if half + i < 2 * rest { get!(high, half + i) } else { V::splat(0) };
            shared.xor(get!(out, i)).xor(get!(middle, i)).store(place(out, half + i));
            shared.xor(top).xor(get!(middle, half + i)).store(place(high, i));
        }
    }
}
