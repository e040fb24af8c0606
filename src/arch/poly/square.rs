//! Squaring of polynomials over GF(2), plain and modulo a trinomial.

use crate::arch::cpu::{AlignedWords, Job, Kernel, Lanes};
use alloc::vec::Vec;

/// The square of `words`, with zeros on top.
pub fn square(kernel: Kernel, words: &[u64]) -> Vec<u64> {
    struct Spread<'a>(&'a [u64], &'a mut [u64]);
    impl<V: Lanes> Job<V> for Spread<'_> {
        #[inline(always)]
        unsafe fn run(self) {
            let pairs = self.1.chunks_exact_mut(2 * V::WORDS);
            for (from, to) in self.0.chunks_exact(V::WORDS).zip(pairs) {
                // SAFETY: the caller promises the CPU; the chunks hold one and two vectors.
                unsafe {
                    let vector = V::load(from.as_ptr());
                    let [low, high] = vector.interleave(vector.xor(vector));
                    low.store(to.as_mut_ptr());
                    high.store(to.as_mut_ptr().add(V::WORDS));
                }
            }
        }
    }
    let mut out = alloc::vec![0; 2 * words.len()];
    let whole = words.len() / 8 * 8;
    kernel.run(Spread(&words[..whole], &mut out));
    Kernel::SCALAR.run(Spread(&words[whole..], &mut out[2 * whole..]));
    out
}

/// Whether [`Residue`] works modulo x^n + x^s + 1.
pub fn suits(n: usize, s: usize) -> bool {
    s > 0 && 2 * s <= n && (n | s) % 2 == 1
}

/// A polynomial modulo x^n + x^s + 1, with room for the next one.
pub struct Residue {
    n: usize,
    s: usize,
    /// The value and the room, each with `SLACK` zero words on top.
    buffers: [AlignedWords; 2],
}

impl Residue {
    /// `words` must be reduced.
    pub fn new(n: usize, s: usize, words: &[u64]) -> Self {
        assert!(suits(n, s));
        let mut buffers = [(); 2].map(|()| AlignedWords::zeroed(n.div_ceil(64) + SLACK));
        buffers[0][..n.div_ceil(64)][..words.len()].copy_from_slice(words);
        Self { n, s, buffers }
    }

    pub fn words(&self) -> &[u64] {
        &self.buffers[0][..self.n.div_ceil(64)]
    }

    /// `rewrite` is given the value, which it may spoil, and the room, where it leaves the next.
    pub fn rewrite(&mut self, rewrite: impl FnOnce(&mut [u64], &mut [u64])) {
        let [value, room] = self.buffers.each_mut().map(|words| &mut words[..self.n.div_ceil(64)]);
        rewrite(value, room);
        self.buffers.swap(0, 1);
    }

    /// Squares it `times` times.
    ///
    /// Like Brent, Larvala and Zimmermann's, it reduces before it spreads the bits, but in one
    /// pass and for n of either parity. With l = n − s, the square's term x^m becomes
    ///
    /// ```text
    /// x^m                    if m < n
    /// x^(m−n) + x^(m−l)      if n ≤ m < n + l
    /// x^(m−n) + x^(m−n−l) + x^(m−2l)   above that.
    /// ```
    ///
    /// As m is even, each kind of term lands on even places only or on odd places only. So both
    /// halves of the result are sums of shifted copies of the input, which are then interleaved.
    pub fn square(&mut self, kernel: Kernel, times: usize) {
        let (n, s, buffers) = (self.n, self.s, self.buffers.each_mut().map(|words| &mut **words));
        match (n % 2, s % 2) {
            (1, 1) => Squarings::<true, true> { n, s, times, buffers }.on(kernel),
            (1, _) => Squarings::<true, false> { n, s, times, buffers }.on(kernel),
            _ => Squarings::<false, true> { n, s, times, buffers }.on(kernel),
        }
        self.buffers.swap(0, times % 2);
    }
}

/// Zero words above the residue, for the vectors that overhang it.
const SLACK: usize = 24;

struct Squarings<'a, const N_ODD: bool, const S_ODD: bool> {
    n: usize,
    s: usize,
    times: usize,
    buffers: [&'a mut [u64]; 2],
}

impl<const N_ODD: bool, const S_ODD: bool> Squarings<'_, N_ODD, S_ODD> {
    fn on(self, kernel: Kernel) {
        #[cfg(x86_kernels)]
        {
            use crate::arch::cpu::{Avx512, x86};
            #[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512vbmi,avx512vbmi2,gfni")]
            fn with_gfni(job: impl Job<Avx512<true>>) {
                // SAFETY: this function has the features.
                unsafe { job.run() }
            }
            if const { !crate::arch::IS_UNOPTIMISED } && kernel.bits() == 512 && x86::has_gfni() {
                // SAFETY: the kernel is AVX-512, and the CPU has the rest.
                return unsafe { with_gfni(self) };
            }
        }
        kernel.run(self);
    }
}

/// Where to read the input for the terms x^(m − drop) of the square. Squaring doubles each
/// exponent, so that is half of `drop` bits in.
#[derive(Clone, Copy)]
struct Term<V: Lanes> {
    word: usize,
    shift: V::Shift,
}

impl<V: Lanes> Term<V> {
    /// # Safety
    /// The CPU must support `V`.
    #[inline(always)]
    unsafe fn new(drop: usize) -> Self {
        let offset = drop.div_ceil(2);
        // SAFETY: the caller promises that the CPU supports `V`.
        Self { word: offset / 64, shift: unsafe { V::shift(offset as u32 % 64) } }
    }
}

/// Ones below bit `end`, in the words from `first_word` on.
#[inline(always)]
fn ones_below(end: usize, first_word: usize) -> [u64; 16] {
    core::array::from_fn(|i| match end.saturating_sub(64 * (first_word + i)) {
        64.. => !0,
        bits => (1 << bits) - 1,
    })
}

impl<V: Lanes, const N_ODD: bool, const S_ODD: bool> Job<V> for Squarings<'_, N_ODD, S_ODD> {
    #[inline(always)]
    unsafe fn run(self) {
        let Self { n, s, times, buffers: [first, second] } = self;
        let (l, width) = (n - s, V::WORDS);
        let l_odd = N_ODD != S_ODD;
        // Word counts in a half of the result. The terms of x^s times the quotient start in the
        // vector at `seam`, and those that were reduced twice end at `twice_end`.
        let end = n.div_ceil(128).next_multiple_of(width);
        let seam = s / 128 / width * width;
        let twice_end = s.div_ceil(64).next_multiple_of(width).min(end);
        let skip_l = ones_below((s - l_odd as usize).div_ceil(2), seam).map(|word| !word);
        let skip_2l = ones_below(s.div_ceil(2), seam).map(|word| !word);
        let top = 2 * (end - width);
        let keep = ones_below(n, top);
        let (mut from, mut to) = (first.as_mut_ptr(), second.as_mut_ptr());

        // SAFETY: the caller promises the CPU. Each term is read only up to the vector in which
        // it passes bit n of the input, and the stores end within two vectors of bit n:
        // both are less than SLACK words past the residue.
        unsafe {
            let [by_n, by_l] = [Term::<V>::new(n), Term::new(l)];
            let [by_n_l, by_2l] = [Term::<V>::new(n + l), Term::new(2 * l)];
            // These are macros, as closures would not inherit the CPU features.
            macro_rules! read {
                ($term:ident, $at:ident) => {
                    V::load_shifted(from.add($at + $term.word), $term.shift)
                };
            }
            macro_rules! emit {
                ($at:ident $(, $is_odd:expr => $term:expr)*) => {{
                    let (mut even, mut odd) = (V::load(from.add($at)), read!(by_n, $at));
                    if !N_ODD {
                        (even, odd) = (even.xor(odd), odd.xor(odd));
                    }
                    $(if $is_odd { odd = odd.xor($term) } else { even = even.xor($term) })*
                    let [low, high] = even.interleave(odd);
                    low.store(to.add(2 * $at));
                    high.store(to.add(2 * $at + width));
                    $at += width;
                }};
            }
            for _ in 0..times {
                let mut at = 0;
                while at < seam {
                    emit!(at, S_ODD => read!(by_n_l, at));
                }
                emit!(
                    at,
                    S_ODD => read!(by_n_l, at),
                    l_odd => read!(by_l, at).and(V::load(skip_l.as_ptr())),
                    false => read!(by_2l, at).and(V::load(skip_2l.as_ptr()))
                );
                while at < twice_end {
                    emit!(at, l_odd => read!(by_l, at), false => read!(by_2l, at));
                }
                while at < end {
                    emit!(at, l_odd => read!(by_l, at));
                }
                for offset in [0, width] {
                    let mask = V::load(keep.as_ptr().add(offset));
                    V::load(to.add(top + offset)).and(mask).store(to.add(top + offset));
                }
                (from, to) = (to, from);
            }
        }
    }
}
