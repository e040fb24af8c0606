//! Carry-less products of short polynomials: the base cases of multiplication and of the GCD.

use super::comb;
pub use super::shapes::{MAX_WORDS, Matrix};

/// A way to multiply that this CPU has.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Multiplier(Kind);

#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    Comb,
    #[cfg(x86_kernels)]
    Pclmul,
    #[cfg(x86_kernels)]
    Vpclmul,
    #[cfg(arm_kernels)]
    Pmull,
}

/// Calls the function of this name in `short`, with the right features, or else in `comb`.
macro_rules! dispatch {
    ($kind:expr, $name:ident($($argument:ident: $type:ty),*)) => {{
        #[allow(unused_macros)]
        macro_rules! on {
            ($features:literal, $vector:ty) => {{
                #[target_feature(enable = $features)]
                fn run($($argument: $type),*) {
                    // SAFETY: this function has the features of the vector.
                    unsafe { super::short::$name::<$vector>($($argument),*) }
                }
                // SAFETY: a multiplier of this kind exists only if the CPU has the features.
                unsafe { run($($argument),*) }
            }};
        }
        match $kind {
            Kind::Comb => comb::$name($($argument),*),
            #[cfg(x86_kernels)]
            Kind::Pclmul => on!("avx2,pclmulqdq", core::arch::x86_64::__m128i),
            #[cfg(x86_kernels)]
            Kind::Vpclmul => on!("avx2,vpclmulqdq", core::arch::x86_64::__m256i),
            #[cfg(arm_kernels)]
            Kind::Pmull => on!("neon,aes", core::arch::aarch64::uint64x2_t),
        }
    }};
}

impl Multiplier {
    /// The slowest first.
    fn all() -> impl DoubleEndedIterator<Item = Self> {
        let kinds = [
            (Kind::Comb, true),
            #[cfg(x86_kernels)]
            (Kind::Pclmul, crate::arch::cpu::x86::has_avx2()),
            #[cfg(x86_kernels)]
            (Kind::Vpclmul, crate::arch::cpu::x86::has_vpclmul()),
            #[cfg(arm_kernels)]
            (Kind::Pmull, crate::arch::cpu::arm::has_pmull()),
        ];
        kinds.into_iter().filter_map(|(kind, usable)| usable.then_some(Self(kind)))
    }

    #[inline]
    pub fn fastest() -> Self {
        Self::all().next_back().unwrap_or(Self(Kind::Comb))
    }

    #[cfg(test)]
    pub fn available() -> alloc::vec::Vec<Self> {
        Self::all().collect()
    }

    /// `out = a b`, where `out` is as long as both together.
    pub fn multiply(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        dispatch!(self.0, multiply(out: &mut [u64], a: &[u64], b: &[u64]))
    }

    /// Multiplies the column `(f, g)` by `matrix`, dropping what overflows.
    /// Both have the same length, a multiple of 4.
    pub fn transform(self, matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
        debug_assert!(f.len() == g.len() && f.len().is_multiple_of(4));
        dispatch!(self.0, transform(matrix: Matrix, f: &mut [u64], g: &mut [u64]))
    }
}
