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

/// Where the output goes.
pub(crate) enum Sink<'a> {
    /// One block is computed, and stays in the ring.
    Ring,
    /// Whole blocks, as little-endian bytes.
    Bytes(&'a mut [u8]),
}

pub(crate) fn generate<R: Rule>(kernel: Kernel, taps: Taps, ring: &mut [u64], sink: Sink<'_>) {
    let block = ring.len().checked_sub(STRIDE).expect("a ring starts with spare words");
    assert!(block.is_multiple_of(STRIDE) && 64 <= taps.short);
    assert!(taps.short < taps.long && taps.long.div_ceil(64) <= block);
    match sink {
        Sink::Ring if const { R::SCRAMBLED } => unreachable!("the ring keeps only raw words"),
        Sink::Ring => dispatch::<R, false>(kernel, taps, ring, &mut []),
        Sink::Bytes(out) => dispatch::<R, true>(kernel, taps, ring, out),
    }
}

#[inline]
fn dispatch<R: Rule, const OUT: bool>(
    kernel: Kernel,
    taps: Taps,
    ring: &mut [u64],
    out: &mut [u8],
) {
    // A vector must not read words that it has yet to write.
    let kernel = kernel.at_most(taps.short);
    let plain = |lag: usize| cfg!(target_endian = "little") && lag.is_multiple_of(8);
    let rule = PhantomData::<R>;
    // Whole words need no shift. As a constant, this saves compiling the other cases.
    if const { R::TERM_BITS > 1 && cfg!(target_endian = "little") } {
        assert!(plain(taps.long) && plain(taps.short));
        return kernel.run(Blocks::<R, OUT, true, true> { taps, ring, out, rule });
    }
    match (plain(taps.long), plain(taps.short)) {
        (true, true) => kernel.run(Blocks::<R, OUT, true, true> { taps, ring, out, rule }),
        (true, false) => kernel.run(Blocks::<R, OUT, true, false> { taps, ring, out, rule }),
        _ => kernel.run(Blocks::<R, OUT, false, false> { taps, ring, out, rule }),
    }
}

/// A plain tap is a whole number of bytes back, and needs no shift.
struct Blocks<'a, R, const OUT: bool, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> {
    taps: Taps,
    ring: &'a mut [u64],
    out: &'a mut [u8],
    rule: PhantomData<R>,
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

    /// # Safety
    /// As for `Lanes::load` if `PLAIN`, and else as for `Lanes::load_shifted`.
    #[inline(always)]
    unsafe fn read(&self, from: *const u64) -> V {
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

impl<R: Rule, const OUT: bool, const LONG_PLAIN: bool, const SHORT_PLAIN: bool> Job
    for Blocks<'_, R, OUT, LONG_PLAIN, SHORT_PLAIN>
{
    #[inline(always)]
    unsafe fn run<V: Lanes>(self) {
        let block = self.ring.len() - STRIDE;
        let blocks = if OUT { self.out.len() / (8 * block) } else { 1 };
        let mut out = self.out.as_mut_ptr().cast::<u64>();
        // SAFETY: the caller promises the CPU, and `generate` checked that both lags fit in a
        // block. Before its turn a tap reads the old block, and stops short of its end; from
        // then on it reads at most STRIDE words before the block, and no further than the
        // words being written. `out` takes `blocks` whole blocks.
        unsafe {
            let long = Tap::<V, LONG_PLAIN>::new(self.taps.long);
            let short = Tap::<V, SHORT_PLAIN>::new(self.taps.short);
            let spare = self.ring.as_mut_ptr();
            let words = spare.add(STRIDE);
            for _ in 0..blocks {
                for at in (0..STRIDE).step_by(V::WORDS) {
                    V::load(spare.add(block + at)).store(spare.add(at));
                }
                let mut at = 0;
                for end in [short.turn, long.turn, block] {
                    let (to_long, to_short) = (long.offset(at, block), short.offset(at, block));
                    while at < end {
                        for vector in 0..STRIDE / V::WORDS {
                            let at = at + vector * V::WORDS;
                            let to = words.add(at);
                            let taps = (
                                long.read(to.byte_offset(to_long)),
                                short.read(to.byte_offset(to_short)),
                            );
                            let next = combine::<R, V>(taps.0, taps.1);
                            next.store(to);
                            if OUT && !R::SCRAMBLED {
                                next.little_endian().store(out.add(at));
                            }
                        }
                        if OUT && R::SCRAMBLED {
                            V::scramble_stride(words.add(at), out.add(at));
                        }
                        at += STRIDE;
                    }
                }
                if OUT {
                    out = out.add(block);
                }
            }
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
                // SAFETY: the caller promises the CPU, and both chunks are a stride.
                unsafe { V::scramble_stride(from, to) };
                stride.iter_mut().for_each(|word| *word = u64::from_le(*word));
            }
        }
    }
    kernel.run(Scramble(from, to));
}
