//! What `distr_09` and `distr_08` share.

/// Defines `Sampler` for the generators of an older `rand`.
macro_rules! older_sampler {
    ($rand:ident) => {
        /// [`distr::Sampler`](crate::distr::Sampler), for the generators of this version of `rand`.
        pub trait Sampler<T> {
            /// The calls of `next_u64` that each value takes.
            fn words_per_value(&self) -> usize;

            /// Fills `out` as calls of `sample` would, from any generator.
            fn fill<R: $rand::RngCore + ?Sized>(&self, rng: &mut R, out: &mut [T]);
        }

        const _: () = {
            use core::convert::Infallible;
            use $crate::arch::downcast::downcast;
            use $crate::rng::{FastRng, TrinomialRng};

            impl<T, S: $crate::sample::distr::Sampler<T>> Sampler<T> for S {
                fn words_per_value(&self) -> usize {
                    $crate::sample::distr::Sampler::words_per_value(self)
                }

                #[inline]
                #[track_caller]
                fn fill<R: $rand::RngCore + ?Sized>(&self, rng: &mut R, out: &mut [T]) {
                    use $crate::sample::distr::Sampler as Newest;
                    if let Some(rng) = downcast::<R, FastRng>(rng) {
                        Newest::fill(self, rng, out);
                    } else if let Some(rng) = downcast::<R, TrinomialRng>(rng) {
                        Newest::fill(self, rng, out);
                    } else {
                        Newest::fill(self, &mut Older(rng), out);
                    }
                }
            }

            struct Older<'a, R: ?Sized>(&'a mut R);

            impl<R: $rand::RngCore + ?Sized> rand::TryRng for Older<'_, R> {
                type Error = Infallible;

                #[inline]
                fn try_next_u32(&mut self) -> Result<u32, Infallible> {
                    Ok(self.0.next_u32())
                }

                #[inline]
                fn try_next_u64(&mut self) -> Result<u64, Infallible> {
                    Ok(self.0.next_u64())
                }

                fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
                    self.0.fill_bytes(out);
                    Ok(())
                }
            }
        };

        impl BernoulliExt for Bernoulli {}
    };
}
pub(super) use older_sampler;
