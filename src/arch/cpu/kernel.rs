//! The choice of instruction set, made at run time.

use super::{AnyJob, Job, Pair};
#[cfg(x86_kernels)]
use super::{Avx2, Avx512, x86};
use crate::arch::IS_UNOPTIMISED;
use alloc::vec::Vec;
use core::fmt;

/// A set of instructions that this CPU supports: a kind of vector, and a way to do an AES round.
///
/// Generators pick the fastest one by themselves, and all give the same stream.
/// This type is for benchmarks and tests.
///
/// | name | vectors | AES rounds |
/// |---|---|---|
/// | `portable` | the compiler's choice | from tables |
/// | `aes` | the same | AES-NI |
/// | `avx2`, `avx512` | 256 or 512 bits | AES-NI |
/// | `avx2-vaes`, `avx512-vaes` | the same | VAES, on whole vectors |
/// | `avx512-vaes-gather` | the same, with gathers from tables, which Intel's CPUs from Sapphire Rapids on do quickly | the same |
/// | `neon` | NEON | ARMv8's |
/// | `avx2-tables`, `avx512-tables`, `neon-tables` | as named | from tables, as no instruction was found |
///
/// On AArch64 Windows and the BSDs, AES is found only with the feature `std`, or with
/// `-C target-feature=+aes`. Without it `FastRng` is several times slower.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Kernel {
    vectors: Vectors,
    aes: Aes,
    /// Whether a vector reads a table by one gather, and not by a load for each lane.
    gathers: bool,
}

/// The vectors of a [`Kernel`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Vectors {
    /// One word at a time, for the shortest lags.
    Scalar,
    Portable,
    #[cfg(arm_kernels)]
    Neon,
    #[cfg(x86_kernels)]
    Avx2,
    #[cfg(x86_kernels)]
    Avx512,
}

/// How a [`Kernel`] does an AES round.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aes {
    Tables,
    /// An instruction for one block of 128 bits.
    #[cfg(any(x86_kernels, arm_kernels))]
    Block,
    /// An instruction for each block of a vector. The CPU then has that for one block too.
    #[cfg(x86_kernels)]
    Wide,
}

impl Kernel {
    pub(crate) const SCALAR: Self =
        Self { vectors: Vectors::Scalar, aes: Aes::Tables, gathers: false };
    const PORTABLE: Self = Self { vectors: Vectors::Portable, aes: Aes::Tables, gathers: false };

    /// The kernel that generators pick on this CPU.
    #[inline]
    pub fn fastest() -> Self {
        // AMD before Zen 2 splits each AVX2 instruction in two, so scalar multiplies are faster.
        #[cfg(x86_kernels)]
        if x86::has_narrow_units() {
            return Self::widest().at_most(128);
        }
        Self::widest()
    }

    /// The kernel with all that this CPU has. Every other kernel has a part of that.
    #[inline]
    pub(crate) fn widest() -> Self {
        #[cfg(x86_kernels)]
        return Self {
            vectors: match x86::has_avx2() {
                true if x86::has_avx512() => Vectors::Avx512,
                true => Vectors::Avx2,
                false => Vectors::Portable,
            },
            aes: match x86::has_aes() {
                true if x86::has_vaes() => Aes::Wide,
                true => Aes::Block,
                false => Aes::Tables,
            },
            gathers: x86::has_avx512() && x86::has_vaes() && x86::has_fast_gathers(),
        };
        #[cfg(arm_kernels)]
        return Self {
            vectors: Vectors::Neon,
            aes: if super::arm::has_aes() { Aes::Block } else { Aes::Tables },
            gathers: false,
        };
        #[cfg(not(any(x86_kernels, arm_kernels)))]
        Self::PORTABLE
    }

    /// Every kernel that this CPU can run, the portable one first.
    pub fn available() -> Vec<Self> {
        let mut kernels = alloc::vec![Self::PORTABLE];
        for bits in [128, 256, 512] {
            let kernel = Self { gathers: false, ..Self::widest() }.at_most(bits);
            for kernel in [kernel.without_vaes(), kernel] {
                if !kernels.contains(&kernel) {
                    kernels.push(kernel);
                }
            }
        }
        #[cfg(x86_kernels)]
        if Self::widest().parts() == (Vectors::Avx512, Aes::Wide) {
            // Any such CPU runs the kernel with gathers and the one without. The one that it prefers comes last.
            let gathering = Self { gathers: true, ..Self::widest() };
            kernels.insert(kernels.len() - usize::from(!Self::widest().gathers), gathering);
        }
        kernels
    }

    #[cfg(x86_kernels)]
    #[inline]
    pub(crate) fn gathers(self) -> bool {
        self.gathers
    }

    /// The width of its vectors.
    #[inline]
    pub(crate) fn bits(self) -> usize {
        match self.vectors {
            Vectors::Scalar => 64,
            #[cfg(x86_kernels)]
            Vectors::Avx2 => 256,
            #[cfg(x86_kernels)]
            Vectors::Avx512 => 512,
            #[cfg(arm_kernels)]
            Vectors::Neon => 128,
            Vectors::Portable => 128,
        }
    }

    /// This kernel or a narrower one, whose vectors have at most `bits` bits.
    #[inline]
    pub(crate) fn at_most(self, bits: usize) -> Self {
        match bits {
            _ if self.bits() <= bits => self,
            #[cfg(x86_kernels)]
            256.. => Self { vectors: Vectors::Avx2, gathers: false, ..self },
            128.. => Self { vectors: Vectors::Portable, gathers: false, ..self.without_vaes() },
            _ => Self::SCALAR,
        }
    }

    #[inline]
    fn without_vaes(self) -> Self {
        #[cfg(x86_kernels)]
        if self.aes == Aes::Wide {
            return Self { aes: Aes::Block, ..self };
        }
        self
    }

    /// The kernel's vectors, and its way to do an AES round. The CPU has the instructions of both.
    #[inline]
    pub(crate) fn parts(self) -> (Vectors, Aes) {
        (self.vectors, self.aes)
    }

    #[inline]
    pub(in crate::arch) fn run(self, job: impl AnyJob) {
        // SAFETY: AVX2 and AVX-512 come only from `widest`, which asked the CPU.
        unsafe {
            // Without optimisation, one word at a time is fastest. The test is a constant, so the
            // other instances are not even compiled.
            if IS_UNOPTIMISED {
                return Job::<u64>::run(job);
            }
            match self.vectors {
                #[cfg(x86_kernels)]
                Vectors::Avx512 => run_avx512(job),
                #[cfg(x86_kernels)]
                Vectors::Avx2 => run_avx2(job),
                Vectors::Scalar => Job::<u64>::run(job),
                #[cfg(arm_kernels)]
                Vectors::Neon => Job::<Pair>::run(job),
                Vectors::Portable => Job::<Pair>::run(job),
            }
        }
    }
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx2")]
fn run_avx2(job: impl Job<Avx2>) {
    // SAFETY: this function has the features.
    unsafe { job.run() }
}

#[cfg(x86_kernels)]
#[target_feature(enable = "avx512f,avx512dq,avx512bw")]
fn run_avx512(job: impl Job<Avx512>) {
    // SAFETY: this function has the features.
    unsafe { job.run() }
}

/// Runs a plain loop where the compiler may use the widest vectors for it.
#[inline]
pub fn vectorized(body: impl FnOnce()) {
    vectorized_on(Kernel::widest(), body);
}

/// Runs a plain loop where the compiler may use the vectors of `kernel` for it.
#[inline]
pub fn vectorized_on(kernel: Kernel, body: impl FnOnce()) {
    vectorized_into(
        kernel,
        &mut (),
        #[inline(always)]
        |()| body(),
    );
}

/// The same, for a loop that writes to `out`. As that is an argument, the compiler knows that it overlaps
/// nothing that the loop reads. Without that, it cannot vectorise a look-up in a table.
#[inline]
pub fn vectorized_into<T: ?Sized>(kernel: Kernel, out: &mut T, body: impl FnOnce(&mut T)) {
    #[cfg(x86_kernels)]
    #[target_feature(enable = "avx2")]
    fn avx2<T: ?Sized>(out: &mut T, body: impl FnOnce(&mut T)) {
        body(out);
    }
    #[cfg(x86_kernels)]
    #[target_feature(enable = "avx512f,avx512dq,avx512bw")]
    fn avx512<T: ?Sized>(out: &mut T, body: impl FnOnce(&mut T)) {
        body(out);
    }
    // The test is a constant, so a build without optimisation compiles the loop only once.
    if IS_UNOPTIMISED {
        return body(out);
    }
    match kernel.vectors {
        #[cfg(x86_kernels)]
        // SAFETY: AVX-512 comes only from `widest`, which asked the CPU.
        Vectors::Avx512 => unsafe { avx512(out, body) },
        #[cfg(x86_kernels)]
        // SAFETY: so does AVX2.
        Vectors::Avx2 => unsafe { avx2(out, body) },
        #[cfg(arm_kernels)]
        Vectors::Neon => body(out),
        Vectors::Scalar | Vectors::Portable => body(out),
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.parts() {
            (Vectors::Scalar, _) => "scalar",
            (Vectors::Portable, Aes::Tables) => "portable",
            #[cfg(any(x86_kernels, arm_kernels))]
            (Vectors::Portable, _) => "aes",
            #[cfg(arm_kernels)]
            (Vectors::Neon, Aes::Tables) => "neon-tables",
            #[cfg(arm_kernels)]
            (Vectors::Neon, Aes::Block) => "neon",
            #[cfg(x86_kernels)]
            (Vectors::Avx2, Aes::Tables) => "avx2-tables",
            #[cfg(x86_kernels)]
            (Vectors::Avx2, Aes::Block) => "avx2",
            #[cfg(x86_kernels)]
            (Vectors::Avx2, Aes::Wide) => "avx2-vaes",
            #[cfg(x86_kernels)]
            (Vectors::Avx512, Aes::Tables) => "avx512-tables",
            #[cfg(x86_kernels)]
            (Vectors::Avx512, Aes::Block) => "avx512",
            #[cfg(x86_kernels)]
            (Vectors::Avx512, Aes::Wide) if self.gathers => "avx512-vaes-gather",
            #[cfg(x86_kernels)]
            (Vectors::Avx512, Aes::Wide) => "avx512-vaes",
        })
    }
}

impl fmt::Debug for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
