//! The traits of `rand_core` 0.9 and 0.6, for `rand` 0.9 and 0.8. They give the same streams.

#[allow(unused_macros)]
macro_rules! older_traits {
    (@words $version:ident, [$($generics:tt)*] $type:ty $(, $extra:item)?) => {
        impl<$($generics)*> $version::RngCore for $type {
            #[inline]
            fn next_u32(&mut self) -> u32 {
                rand_core::Rng::next_u32(self)
            }

            #[inline]
            fn next_u64(&mut self) -> u64 {
                rand_core::Rng::next_u64(self)
            }

            #[inline]
            fn fill_bytes(&mut self, out: &mut [u8]) {
                rand_core::Rng::fill_bytes(self, out);
            }

            $($extra)?
        }
    };
    ($version:ident $(, $extra:item)?) => {
        const _: () = {
            use super::Generator;
            use super::family::{BinaryFamily, Family};
            use crate::params::{BinarySet, Params, Shipped};

            older_traits!(@words $version, [F: BinaryFamily, P: Params<Set = BinarySet>] Generator<F, P> $(, $extra)?);
            older_traits!(@words $version, [] super::keyed::KeyedRng $(, $extra)?);
            #[cfg(feature = "std")]
            older_traits!(@words $version, [] super::thread::ThreadRng $(, $extra)?);

            impl<F: Family, P: Shipped<Set = F::Set>> $version::SeedableRng for Generator<F, P> {
                type Seed = [u8; 32];

                fn from_seed(seed: [u8; 32]) -> Self {
                    rand_core::SeedableRng::from_seed(seed)
                }

                fn seed_from_u64(seed: u64) -> Self {
                    rand_core::SeedableRng::seed_from_u64(seed)
                }
            }
        };
    };
}

#[cfg(feature = "rand_core_09")]
older_traits!(rand_core_09);

#[cfg(feature = "rand_core_06")]
older_traits!(
    rand_core_06,
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), rand_core_06::Error> {
        rand_core::Rng::fill_bytes(self, out);
        Ok(())
    }
);
