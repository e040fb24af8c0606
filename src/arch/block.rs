//! The generators' inner loop: one block of a two-tap recurrence, computed in place.
//!
//! A ring is [`STRIDE`] spare words and then the latest block of the sequence. The next block
//! overwrites it from the front, so a tap reads first the old block and then the new one.
//! The spare words keep the old block's end, for the vectors that span both.

use super::Kernel;
use super::kernel::Job;
use super::lanes::Lanes;
pub(crate) use super::lanes::STRIDE;
use core::marker::PhantomData;

/// How a word comes from its two taps.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Combine {
    Xor,
    Add,
    /// The long tap minus the short one.
    Sub,
}

/// What a kernel needs to know of a generator when it is compiled.
pub trait Rule {
    const COMBINE: Combine;
    /// The width of an output word, 32 or 64.
    const WORD_BITS: usize;
    /// The width of a term of the recurrence: 1, or the whole word.
    const TERM_BITS: usize;
    const SCRAMBLED: bool;
}

/// How far back the taps lie, in bits.
#[derive(Clone, Copy)]
pub(crate) struct Taps {
    pub long: usize,
    pub short: usize,
}

/// Computes the ring's next block. A scrambled generator computes as many blocks as `out` holds,
/// and writes them there as little-endian bytes; a raw one has no use for `out`.
pub(crate) fn generate<R: Rule>(kernel: Kernel, taps: Taps, ring: &mut [u64], out: &mut [u8]) {
    let block = ring.len().checked_sub(STRIDE).expect("a ring starts with spare words");
    assert!(block.is_multiple_of(STRIDE) && taps.long.div_ceil(64) <= block);
    dispatch::<R>(kernel, taps, InRing { ring, out });
}

/// Continues the little-endian raw words of `out[..start]` to its end. The taps read `out` itself,
/// so each word is stored once and not twice.
pub(crate) fn extend<R: Rule>(kernel: Kernel, taps: Taps, out: &mut [u8], start: usize) {
    assert!(cfg!(target_endian = "little") && 8 * taps.long.div_ceil(64) <= start);
    assert!(start <= out.len() && (out.len() - start).is_multiple_of(8 * STRIDE));
    dispatch::<R>(kernel, taps, InOutput { out, start });
}

/// Where the taps read and the words go.
trait Place {
    /// # Safety
    /// The CPU must support `V`. The short lag must be at least a vector, and the long one
    /// must fit in the words that are there already.
    unsafe fn fill<R: Rule, V: Lanes, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    );
}

#[inline]
fn dispatch<R: Rule>(kernel: Kernel, taps: Taps, place: impl Place) {
    assert!(64 <= taps.short && taps.short < taps.long);
    // A vector must not read words that it has yet to write.
    let kernel = kernel.at_most(taps.short);
    let plain = |lag: usize| cfg!(target_endian = "little") && lag.is_multiple_of(8);
    let rule = PhantomData::<R>;
    // Whole words need no shift. As a constant, this saves compiling the other cases.
    if const { R::TERM_BITS > 1 && cfg!(target_endian = "little") } {
        assert!(plain(taps.long) && plain(taps.short));
        return kernel.run(Fill::<R, _, true, true> { taps, place, rule });
    }
    match (plain(taps.long), plain(taps.short)) {
        (true, true) => kernel.run(Fill::<R, _, true, true> { taps, place, rule }),
        (true, false) => kernel.run(Fill::<R, _, true, false> { taps, place, rule }),
        _ => kernel.run(Fill::<R, _, false, false> { taps, place, rule }),
    }
}

/// A plain tap is a whole number of bytes back, and needs no shift.
struct Fill<R, P, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> {
    taps: Taps,
    place: P,
    rule: PhantomData<R>,
}

impl<R: Rule, P: Place, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> Job
    for Fill<R, P, LONG_PLAIN, SHORT_PLAIN>
{
    #[inline(always)]
    unsafe fn run<V: Lanes>(self) {
        // SAFETY: the caller promises the CPU. `dispatch` chose a vector that fits in the short
        // lag, and its callers checked the long one.
        unsafe {
            let (long, short) = (Tap::new(self.taps.long), Tap::new(self.taps.short));
            self.place.fill::<R, V, LONG_PLAIN, SHORT_PLAIN>(long, short);
        }
    }
}

struct Tap<V: Lanes, const PLAIN: bool> {
    bytes_back: isize,
    /// The first word of the block for which the tap reads the new block.
    turn: usize,
    shift: V::Shift,
}

impl<V: Lanes, const PLAIN: bool> Tap<V, PLAIN> {
    /// # Safety
    /// The CPU must support `V`.
    #[inline(always)]
    unsafe fn new(lag: usize) -> Self {
        Self {
            bytes_back: (if PLAIN { lag / 8 } else { lag.div_ceil(64) * 8 }) as isize,
            turn: (lag - 1) / 64 / STRIDE * STRIDE,
            // SAFETY: the caller's promise.
            shift: unsafe { V::shift(lag.wrapping_neg() as u32 % 64) },
        }
    }

    /// The distance in bytes from word `at` of a block to its tap.
    #[inline(always)]
    fn offset(&self, at: usize, block: usize) -> isize {
        (if at < self.turn { 8 * block as isize } else { 0 }) - self.bytes_back
    }

    /// The vector `offset` bytes from `to`.
    ///
    /// # Safety
    /// As for `Lanes::load` if `PLAIN`, and else as for `Lanes::load_shifted`.
    #[inline(always)]
    unsafe fn read(&self, to: *const u64, offset: isize) -> V {
        let from = to.wrapping_byte_offset(offset);
        // SAFETY: the caller's promise.
        unsafe { if PLAIN { V::load(from) } else { V::load_shifted(from, self.shift) } }
    }
}

#[inline(always)]
fn combine<R: Rule, V: Lanes>(long: V, short: V) -> V {
    match (R::COMBINE, R::WORD_BITS) {
        (Combine::Xor, _) => long.xor(short),
        (Combine::Add, 32) => long.add32(short),
        (Combine::Sub, 32) => long.sub32(short),
        (Combine::Add, _) => long.add64(short),
        (Combine::Sub, _) => long.sub64(short),
    }
}

struct InRing<'a> {
    ring: &'a mut [u64],
    out: &'a mut [u8],
}

impl Place for InRing<'_> {
    #[inline(always)]
    unsafe fn fill<R: Rule, V: Lanes, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        let block = self.ring.len() - STRIDE;
        let (mut out, mut room) = (self.out.as_mut_ptr().cast::<u64>(), self.out.len() / 8);
        // SAFETY: the caller promises the CPU, and that both lags fit in a block. Before its turn
        // a tap reads the old block, and stops short of its end; from then on it reads at most
        // STRIDE words before the block, and no further than the words being written.
        // `out` is written only while it has room for a block.
        unsafe {
            let spare = self.ring.as_mut_ptr();
            let words = spare.add(STRIDE);
            while !R::SCRAMBLED || room >= block {
                for at in (0..STRIDE).step_by(V::WORDS) {
                    V::load(spare.add(block + at)).store(spare.add(at));
                }
                let mut at = 0;
                while at < block {
                    let (to_long, to_short) = (long.offset(at, block), short.offset(at, block));
                    for _ in 0..STRIDE / V::GROUP {
                        for vector in 0..V::GROUP / V::WORDS {
                            let to = words.add(at + vector * V::WORDS);
                            let taps = (long.read(to, to_long), short.read(to, to_short));
                            combine::<R, V>(taps.0, taps.1).store(to);
                        }
                        if R::SCRAMBLED {
                            V::scramble_group(words.add(at), out.add(at));
                        }
                        at += V::GROUP;
                    }
                }
                if !R::SCRAMBLED {
                    break;
                }
                (out, room) = (out.add(block), room - block);
            }
        }
    }
}

struct InOutput<'a> {
    out: &'a mut [u8],
    start: usize,
}

impl Place for InOutput<'_> {
    #[inline(always)]
    unsafe fn fill<R: Rule, V: Lanes, const LONG_PLAIN: bool, const SHORT_PLAIN: bool>(
        self,
        long: Tap<V, LONG_PLAIN>,
        short: Tap<V, SHORT_PLAIN>,
    ) {
        let (mut at, end) = (self.start, self.out.len());
        let out = self.out.as_mut_ptr().cast::<u64>();
        while at < end {
            for vector in 0..STRIDE / V::WORDS {
                // SAFETY: the caller promises the CPU, and that both lags fit before `start`.
                // `extend` checked that whole strides follow it.
                unsafe {
                    let to = out.byte_add(at).add(vector * V::WORDS);
                    let taps = (long.read(to, -long.bytes_back), short.read(to, -short.bytes_back));
                    combine::<R, V>(taps.0, taps.1).store(to);
                }
            }
            at += 8 * STRIDE;
        }
    }
}

/// Sets the whole strides of `to` to the scrambled words of `from`, or else of `to` itself.
pub(crate) fn scramble_strides(kernel: Kernel, from: Option<&[u64]>, to: &mut [u64]) {
    struct Scramble<'a>(Option<&'a [u64]>, &'a mut [u64]);
    impl Job for Scramble<'_> {
        #[inline(always)]
        unsafe fn run<V: Lanes>(self) {
            for (index, stride) in self.1.as_chunks_mut::<STRIDE>().0.iter_mut().enumerate() {
                let to = stride.as_mut_ptr();
                let from = self
                    .0
                    .map_or(to.cast_const(), |from| from.as_chunks::<STRIDE>().0[index].as_ptr());
                for at in (0..STRIDE).step_by(V::GROUP) {
                    // SAFETY: the caller promises the CPU, and both chunks are a stride of words.
                    unsafe { V::scramble_group(from.add(at), to.add(at)) };
                }
                stride.iter_mut().for_each(|word| *word = u64::from_le(*word));
            }
        }
    }
    kernel.run(Scramble(from, to));
}
