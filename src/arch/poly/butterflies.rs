//! The inner loops of the additive FFT over GF(2^64), which `algebra/gf2/fft.rs` puts together.
//! Every function needs the CPU features of `V`.

use super::cantor::point;
use super::limbs::{Limbs, WIDEST};
use core::mem::MaybeUninit;

/// The points of a *row*. A *tile* is one row for each word of a vector. It is transposed for the
/// steps within rows, so that each lane of the vectors works on a row of its own.
pub const ROW: usize = 256;

/// A step of the FFT on two halves of a block, `low` and `high`, with a factor w.
#[derive(Clone, Copy, PartialEq)]
pub enum Butterfly {
    /// low += w·high, and then high += low.
    Forward,
    /// The inverse of `Forward`.
    Back,
    /// low += w·high.
    LowOnly,
}

/// The products of the even words and of the odd ones, as elements of the field.
#[inline(always)]
unsafe fn reduced<V: Limbs>(even: V, odd: V) -> V {
    // SAFETY: the caller promises the CPU features.
    unsafe {
        // x^64 = (1 + x)(1 + x³), and what that carries past x^64 is added first.
        let [low, high] = even.unpack(odd);
        let high = high.xor(high.shr(60)).xor(high.shr(61));
        let high = high.xor(high.shl(1));
        low.xor(high).xor(high.shl(3))
    }
}

/// Both pointers must have a vector.
#[inline(always)]
unsafe fn butterfly<V: Limbs>(kind: Butterfly, low: *mut u64, high: *mut u64, factor: V) {
    // SAFETY: the caller promises the CPU features, and one vector at each of `low` and `high`.
    unsafe {
        let (x, y) = (V::load(low), V::load(high));
        let y = if kind == Butterfly::Back { y.xor(x) } else { y };
        let x = x.xor(reduced(y.low_product(factor), y.high_product(factor)));
        x.store(low);
        match kind {
            Butterfly::Forward => y.xor(x).store(high),
            Butterfly::Back => y.store(high),
            Butterfly::LowOnly => {}
        }
    }
}

#[inline(always)]
pub(super) unsafe fn butterflies<V: Limbs>(
    kind: Butterfly,
    low: &mut [u64],
    high: &mut [u64],
    factor: u64,
) {
    let pairs = low.chunks_exact_mut(V::WORDS).zip(high.chunks_exact_mut(V::WORDS));
    macro_rules! all {
        ($kind:expr) => {
            for (low, high) in pairs {
                // SAFETY: the caller promises the CPU features, and each chunk is a vector.
                unsafe { butterfly($kind, low.as_mut_ptr(), high.as_mut_ptr(), V::splat(factor)) }
            }
        };
    }
    match kind {
        Butterfly::Forward => all!(Butterfly::Forward),
        Butterfly::Back => all!(Butterfly::Back),
        Butterfly::LowOnly => all!(Butterfly::LowOnly),
    }
}

/// At each place, the sum of the pairs' products.
#[inline(always)]
pub(super) unsafe fn dot<V: Limbs>(out: &mut [u64], pairs: &[[&[u64]; 2]]) {
    assert!(pairs.as_flattened().iter().all(|values| values.len() >= out.len()));
    for at in (0..out.len() / V::WORDS).map(|vector| vector * V::WORDS) {
        // SAFETY: the caller promises the CPU features, and every slice has a vector at `at`.
        unsafe {
            let (mut even, mut odd) = (V::splat(0), V::splat(0));
            for [a, b] in pairs {
                let (a, b) = (V::load(a.as_ptr().add(at)), V::load(b.as_ptr().add(at)));
                (even, odd) = (even.xor(a.low_product(b)), odd.xor(a.high_product(b)));
            }
            reduced(even, odd).store(out.as_mut_ptr().add(at));
        }
    }
}

/// `sum += term`, for slices of one length.
#[inline(always)]
pub(super) unsafe fn add_bytes<V: Limbs>(sum: &mut [u8], term: &[u8]) {
    assert!(sum.len() == term.len());
    let Some(last) = sum.len().checked_sub(size_of::<V>()) else {
        return sum.iter_mut().zip(term).for_each(|(sum, term)| *sum ^= term);
    };
    let (sum, term) = (sum.as_mut_ptr(), term.as_ptr());
    // SAFETY: the caller promises the CPU features, and no vector starts after `last`.
    unsafe {
        macro_rules! sum_at {
            ($at:expr) => {
                V::load(sum.add($at).cast()).xor(V::load(term.add($at).cast()))
            };
        }
        // The two ends overlap the aligned vectors between them, so they are read first.
        let (ends, mut at) =
            ([sum_at!(0), sum_at!(last)], sum.addr().wrapping_neg() % size_of::<V>());
        while at < last {
            sum_at!(at).store(sum.add(at).cast());
            at += size_of::<V>();
        }
        ends[0].store(sum.cast());
        ends[1].store(sum.add(last).cast());
    }
}

/// Takes `V::WORDS` rows, from row `first` on, from their coefficients to their values, or `BACK`.
/// The values are left transposed.
#[inline(always)]
pub(super) unsafe fn tile<V: Limbs, const BACK: bool>(words: &mut [u64], first: usize) {
    assert!(words.len() == ROW * V::WORDS);
    let (words, mut room) = (words.as_mut_ptr(), [MaybeUninit::<V>::uninit(); ROW]);
    let room = room.as_mut_ptr().cast::<u64>();
    // SAFETY: the caller promises the CPU features. Both places have `ROW` vectors, and `room`
    // is written whole before it is read.
    unsafe {
        if BACK {
            for layer in 0..8 {
                tile_layer::<V>(Butterfly::Back, words, first, layer);
            }
            convert::<V, true>(words, room);
            transpose::<V, true>(room, words);
        } else {
            transpose::<V, false>(room, words);
            convert::<V, false>(words, room);
            for layer in (0..8).rev() {
                tile_layer::<V>(Butterfly::Forward, words, first, layer);
            }
        }
    }
}

/// The butterflies between vectors 2^layer apart.
#[inline(always)]
unsafe fn tile_layer<V: Limbs>(kind: Butterfly, words: *mut u64, first: usize, layer: usize) {
    static POINTS: [u64; ROW * WIDEST] = {
        let (mut points, mut index) = ([0; ROW * WIDEST], 1);
        while index < points.len() {
            points[index] = points[index & (index - 1)] ^ point(1 << index.trailing_zeros());
            index += 1;
        }
        points
    };
    let of_first = point(first << (8 - layer));
    let of_rows: [u64; WIDEST] = core::array::from_fn(|row| of_first ^ POINTS[row << (8 - layer)]);
    // SAFETY: the caller promises the CPU features and `ROW` vectors.
    unsafe {
        let (of_rows, half) = (V::load(of_rows.as_ptr()), 1 << layer);
        for pair in 0..ROW / 2 {
            let node = pair >> layer;
            let low = words.add((pair + node * half) * V::WORDS);
            butterfly(kind, low, low.add(half * V::WORDS), of_rows.xor(V::splat(POINTS[2 * node])));
        }
    }
}

/// Copies rows to columns, which have a lane for each row, or `BACK`.
#[inline(always)]
unsafe fn transpose<V: Limbs, const BACK: bool>(columns: *mut u64, rows: *mut u64) {
    let width = V::WORDS;
    for at in (0..ROW).step_by(width) {
        // SAFETY: the caller promises the CPU features and `ROW` vectors at each.
        unsafe {
            let place = |i: usize, in_rows: bool| match in_rows {
                true => rows.add(i * ROW + at),
                false => columns.add((at + i) * width),
            };
            let mut square = [V::splat(0); WIDEST];
            for (i, vector) in square[..width].iter_mut().enumerate() {
                *vector = V::load(place(i, !BACK));
            }
            for _ in 0..width.ilog2() {
                let before = square;
                for i in 0..width / 2 {
                    [square[2 * i], square[2 * i + 1]] = before[i].zip(before[i + width / 2]);
                }
            }
            for (i, vector) in square[..width].iter().enumerate() {
                vector.store(place(i, BACK));
            }
        }
    }
}

/// The change of basis of `algebra/gf2/basis.rs` on `ROW` vectors: from powers of x in `plain`,
/// which is spoilt, to `novel`, or `BACK`.
#[inline(always)]
unsafe fn convert<V: Limbs, const BACK: bool>(novel: *mut u64, plain: *mut u64) {
    // SAFETY: the caller promises the CPU features and `ROW` vectors at each.
    unsafe {
        let vectors = |words: *mut u64| words.cast::<V>();
        let (novel, plain) = (vectors(novel), vectors(plain));
        if !BACK {
            for half in [128, 64, 32, 16] {
                divide::<V, false>(plain, ROW, half, half / 16);
            }
        }
        // The rest is a change of basis on 16 vectors, once along each axis of a 16 × 16 square.
        // Those two commute, so both directions take them in the same order.
        let (from, to) = if BACK { (novel, plain) } else { (plain, novel) };
        for i in 0..16 {
            convert_16::<V, BACK>(from.add(i), from.add(i), 16);
        }
        for i in 0..16 {
            convert_16::<V, BACK>(from.add(16 * i), to.add(16 * i), 1);
        }
        if BACK {
            for half in [16, 32, 64, 128] {
                divide::<V, true>(plain, ROW, half, half / 16);
            }
        }
    }
}

#[inline(always)]
unsafe fn convert_16<V: Limbs, const BACK: bool>(from: *const V, to: *mut V, step: usize) {
    // SAFETY: the caller promises the CPU features, and 16 vectors `step` apart at each.
    unsafe {
        let mut all = [V::splat(0); 16];
        for (i, vector) in all.iter_mut().enumerate() {
            *vector = from.add(i * step).read_unaligned();
        }
        macro_rules! divide {
            ($(($half:literal, $low:literal))*) => {{
                $(divide::<V, BACK>(all.as_mut_ptr(), 16, $half, $low);)*
            }};
        }
        if BACK {
            divide!((2, 1)(8, 4)(4, 1)(8, 2))
        } else {
            divide!((8, 2)(4, 1)(8, 4)(2, 1))
        }
        for (i, vector) in all.into_iter().enumerate() {
            to.add(i * step).write_unaligned(vector);
        }
    }
}

/// Divides each `2 half` of `len` vectors by x^half + x^low, and leaves the quotient above the
/// remainder; or `BACK`.
#[inline(always)]
unsafe fn divide<V: Limbs, const BACK: bool>(vectors: *mut V, len: usize, half: usize, low: usize) {
    for block in 0..len / (2 * half) {
        for i in 0..half {
            let at = 2 * half * block + if BACK { i } else { half - 1 - i };
            // SAFETY: the caller promises the CPU features and `len` vectors; `low` is below `half`.
            unsafe {
                let (to, from) = (vectors.add(at + low), vectors.add(at + half));
                to.write_unaligned(to.read_unaligned().xor(from.read_unaligned()));
            }
        }
    }
}
