//! What the programs share.

/// 2^31 − 1.
pub(super) const M: i64 = 0x7FFF_FFFF;

/// Each call steps Lehmer's generator x ← multiplier · x mod M, and returns x.
pub(super) fn lehmer(multiplier: i64, mut x: i64) -> impl FnMut() -> u64 {
    move || {
        x = (multiplier * x).rem_euclid(M);
        x as u64
    }
}

/// Declares a program's type, with its jumps and its saved state. The methods are inline so that
/// only a crate that calls them compiles their kernels.
macro_rules! program {
    ($(#[$doc:meta])* $name:ident: $op:ident, lags $long:literal and $short:literal, $bits:literal bits) => {
        $(#[$doc])*
        #[derive(Clone, PartialEq, Eq, Debug)]
        pub struct $name(crate::rng::AnyWidth<crate::rng::family::$op>);

        impl $name {
            #[inline]
            fn set() -> crate::params::BinarySet {
                crate::params::BinarySet::prove($long, $short).expect("a test proves these lags")
            }

            /// From the terms before the first new one, oldest first.
            #[inline]
            fn after(terms: &[u64]) -> Self {
                Self(crate::rng::AnyWidth::after_any(Self::set(), $bits, terms))
            }

            /// Skips `distance` words, in time that grows with its logarithm.
            #[inline]
            pub fn advance(&mut self, distance: u128) {
                self.0.advance(distance);
            }

            /// [`advance`](Self::advance) by a big integer: 64-bit digits, lowest first.
            #[inline]
            pub fn advance_big(&mut self, distance: &[u64]) {
                self.0.advance_big(distance);
            }

            /// Steps back by `distance` words.
            #[inline]
            pub fn rewind(&mut self, distance: u128) {
                self.0.rewind(distance);
            }

            /// The state, in a form that every later release reads, on any CPU.
            #[inline]
            pub fn to_bytes(&self) -> alloc::vec::Vec<u8> {
                self.0.to_bytes()
            }

            /// Reads what [`to_bytes`](Self::to_bytes) wrote.
            #[inline]
            pub fn from_bytes(bytes: &[u8]) -> Result<Self, crate::rng::StateError> {
                crate::rng::AnyWidth::restore_any(Self::set(), $bits, bytes).map(Self)
            }
        }

        #[cfg(feature = "serde")]
        crate::rng::serde::through_bytes!([] $name);
    };
}
pub(super) use program;
