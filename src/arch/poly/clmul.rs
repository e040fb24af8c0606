//! Carry-less arithmetic, on the best instruction that the CPU has.

use super::butterflies::{self, Butterfly, ROW};
#[cfg(any(x86_kernels, arm_kernels))]
use super::karatsuba::{self, Task};
use super::limbs::WIDEST;
use super::steps::{self, Matrix};
use super::{comb, portable};

/// A way to multiply that this CPU has.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Multiplier(Kind);

/// Without optimisation the wide kinds are left out, as they take long to compile.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    Comb,
    #[cfg(x86_kernels)]
    Pclmul,
    #[cfg(all(x86_kernels, not(unoptimised)))]
    Vpclmul256,
    #[cfg(all(x86_kernels, not(unoptimised)))]
    Vpclmul512,
    #[cfg(arm_kernels)]
    Pmull,
}

/// Runs `body`, in which `V` is the vector type, with the features of a kind. `comb` is for the
/// portable kind, if that has a way of its own. In `body`, `product` does a Karatsuba [`Task`].
macro_rules! dispatch {
    ($kind:expr, |$($name:ident: $type:ty),*| $(-> $result:ty)? $body:block, comb: $comb:expr) => {{
        #[cfg(any(x86_kernels, arm_kernels))]
        macro_rules! on {
            ($features:literal, $vector:ty) => {{
                type V = $vector;
                #[allow(dead_code, reason = "only one body multiplies")]
                #[target_feature(enable = $features)]
                unsafe fn product(task: Task) {
                    // SAFETY: this function has the features, and the caller promises the task.
                    unsafe { karatsuba::product::<V>(task, product) }
                }
                #[target_feature(enable = $features)]
                fn run($($name: $type),*) $(-> $result)? {
                    // SAFETY: this function has the features of `V`, which is all that a body needs.
                    unsafe { $body }
                }
                // SAFETY: a multiplier of this kind exists only if the CPU has the features.
                unsafe { run($($name),*) }
            }};
        }
        match $kind {
            Kind::Comb => $comb,
            #[cfg(x86_kernels)]
            Kind::Pclmul => on!("avx2,bmi1,bmi2,pclmulqdq", core::arch::x86_64::__m128i),
            #[cfg(all(x86_kernels, not(unoptimised)))]
            Kind::Vpclmul256 => on!("avx2,bmi1,bmi2,vpclmulqdq", core::arch::x86_64::__m256i),
            #[cfg(all(x86_kernels, not(unoptimised)))]
            Kind::Vpclmul512 => on!("avx512f,bmi1,bmi2,vpclmulqdq", core::arch::x86_64::__m512i),
            #[cfg(arm_kernels)]
            Kind::Pmull => on!("neon,aes", core::arch::aarch64::uint64x2_t),
        }
    }};
    ($kind:expr, |$($name:ident: $type:ty),*| $(-> $result:ty)? $body:block) => {
        dispatch!($kind, |$($name: $type),*| $(-> $result)? $body, comb: {
            type V = portable::Limb;
            // SAFETY: it needs no features.
            unsafe { $body }
        })
    };
}

impl Multiplier {
    /// The build script has no long products, and saves compiling the FFT.
    pub const HAS_FFT: bool = !crate::arch::IN_BUILD_SCRIPT;

    /// The slowest first.
    fn all() -> impl DoubleEndedIterator<Item = Self> {
        #[cfg(x86_kernels)]
        use crate::arch::cpu::x86;
        let kinds = [
            (Kind::Comb, true),
            #[cfg(x86_kernels)]
            (Kind::Pclmul, x86::has_pclmul()),
            #[cfg(all(x86_kernels, not(unoptimised)))]
            (Kind::Vpclmul256, x86::has_vpclmul()),
            #[cfg(all(x86_kernels, not(unoptimised)))]
            (Kind::Vpclmul512, x86::has_vpclmul() && x86::has_avx512()),
            #[cfg(arm_kernels)]
            (Kind::Pmull, crate::arch::cpu::arm::has_aes()),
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

    /// `out += a b` by Karatsuba's method, where `out` is at least as long as both together.
    pub fn add_product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        dispatch!(
            self.0,
            |out: &mut [u64], a: &[u64], b: &[u64]| { karatsuba::add_product::<V>(out, a, b, product) },
            comb: comb::add_product(out, a, b)
        )
    }

    /// Takes from 1 to `most` division steps on the two low words of f and of g. Returns how many,
    /// k, and the M with M (f, g) = x^k (f', g'). `excess` is the degree bound of f minus that of g.
    pub fn batch(self, excess: &mut isize, pair: [[u64; 2]; 2], most: usize) -> (usize, Matrix) {
        dispatch!(self.0, |excess: &mut isize,
                           pair: [[u64; 2]; 2],
                           most: usize|
         -> (usize, Matrix) { steps::batch::<V>(excess, pair, most) })
    }

    /// Multiplies the column `(f, g)` by `matrix`, dropping what overflows.
    /// Both have the same length, a multiple of [`WIDEST`].
    pub fn transform(self, matrix: Matrix, f: &mut [u64], g: &mut [u64]) {
        debug_assert!(f.len() == g.len() && f.len().is_multiple_of(WIDEST));
        dispatch!(
            self.0,
            |matrix: Matrix, f: &mut [u64], g: &mut [u64]| { steps::transform::<V>(matrix, f, g) },
            comb: comb::transform(matrix, f, g)
        )
    }

    /// The points that [`tile`](Self::tile) takes.
    pub fn tile_len(self) -> usize {
        ROW * match self.0 {
            #[cfg(all(x86_kernels, not(unoptimised)))]
            Kind::Vpclmul256 => 4,
            #[cfg(all(x86_kernels, not(unoptimised)))]
            Kind::Vpclmul512 => 8,
            _ => 2,
        }
    }

    /// Takes the rows from row `first` on from their coefficients to their values, in an order of
    /// this multiplier's own; or `BACK`.
    pub fn tile<const BACK: bool>(self, words: &mut [u64], first: usize) {
        match BACK {
            true => dispatch!(self.0, |words: &mut [u64], first: usize| {
                butterflies::tile::<V, true>(words, first)
            }),
            false => dispatch!(self.0, |words: &mut [u64], first: usize| {
                butterflies::tile::<V, false>(words, first)
            }),
        }
    }

    /// Both halves are whole rows.
    pub fn butterflies(self, kind: Butterfly, low: &mut [u64], high: &mut [u64], factor: u64) {
        dispatch!(self.0, |kind: Butterfly, low: &mut [u64], high: &mut [u64], factor: u64| {
            butterflies::butterflies::<V>(kind, low, high, factor)
        })
    }

    /// At each place of whole rows, the sum of the pairs' products in GF(2^64).
    pub fn dot(self, out: &mut [u64], pairs: &[[&[u64]; 2]]) {
        dispatch!(self.0, |out: &mut [u64], pairs: &[[&[u64]; 2]]| {
            butterflies::dot::<V>(out, pairs)
        })
    }

    /// `sum += term`, for slices of one length.
    pub fn add_bytes(self, sum: &mut [u8], term: &[u8]) {
        dispatch!(self.0, |sum: &mut [u8], term: &[u8]| { butterflies::add_bytes::<V>(sum, term) })
    }
}
