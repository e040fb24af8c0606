//! Work that is generic over the vector type.

#[cfg(x86_kernels)]
use super::{Avx2, Avx512};
use super::{Lanes, Pair};

/// An algorithm on the vectors `V`.
pub trait Job<V: Lanes> {
    /// Implementations are `#[inline(always)]`, to be compiled with the caller's features.
    ///
    /// # Safety
    /// The CPU must support `V`.
    unsafe fn run(self);
}

macro_rules! any_job {
    ($($vector:ty),*) => {
        /// A job that every kernel of this target can run.
        pub trait AnyJob: $(Job<$vector> +)* Sized {}

        impl<J: $(Job<$vector> +)* Sized> AnyJob for J {}
    };
}

#[cfg(x86_kernels)]
any_job!(u64, Pair, Avx2, Avx512);
#[cfg(not(x86_kernels))]
any_job!(u64, Pair);
