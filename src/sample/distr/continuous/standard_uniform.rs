//! Fills for `rand`'s own uniform distributions, with `rand`'s values.

use crate::arch::downcast::downcast;
use crate::rng::{FastRng, TrinomialRng};
use crate::sample::columns::map;
use crate::sample::distr::define::{Quantiles, Split, Tail};
use crate::sample::distr::fill::sampler::{self, Sampler};
use crate::sample::distr::method::math::open_unit;
use crate::sample::feed::{Feed, in_blocks};
use crate::sample::{
    bulk,
    uniform::{unit_f64, unit_f64_singly},
};
use rand::Rng;
use rand::distr::{Distribution, Open01, OpenClosed01, StandardUniform};

/// Implements `Sampler` for a distribution of one word. The closure is its `fill_part`.
macro_rules! of_one_word {
    ($type:ty => $value:ty, |$feed:ident, $out:ident| $fill:expr) => {
        impl Sampler<$value> for $type {
            fn words_per_value(&self) -> usize {
                1
            }

            #[inline]
            fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                sampler::fill(self, rng, out);
            }

            #[inline]
            fn fill_singly<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                out.fill_with(|| self.sample(rng));
            }

            fn fill_part<R: Feed + Rng>(&self, _: usize, $feed: &mut R, $out: &mut [$value]) {
                $fill
            }
        }
    };
}

of_one_word!(StandardUniform => u64, |feed, out| in_blocks(feed, 1, out, |_, _, words, out| out.copy_from_slice(words)));
of_one_word!(StandardUniform => f64, |feed, out| {
    let done = feed.map_directly(out, unit_f64_singly);
    in_blocks(feed, 1, &mut out[done..], |kernel, _, words, out| bulk::f64s(kernel, words, out));
});
of_one_word!(Open01 => f64, |feed, out| {
    in_blocks(feed, 1, out, |kernel, _, words, out| map!(kernel, words, out, |word| open_unit(word)));
});
of_one_word!(OpenClosed01 => f64, |feed, out| {
    in_blocks(feed, 1, out, |kernel, _, words, out| map!(kernel, words, out, |word| unit_f64(word) + f64::EPSILON / 2.0));
});

/// Its values by inversion are u itself, which is never 0 or 1.
impl Quantiles for StandardUniform {
    type Value = f64;
    const IS_FORMULA: bool = true;

    #[inline]
    fn support(&self) -> [f64; 2] {
        [0.0, 1.0]
    }

    #[inline]
    fn split(&self, x: f64) -> Split {
        Split::from_side(x, false)
    }

    #[inline(always)]
    fn quantile(&self, tail: Tail) -> f64 {
        tail.p()
    }
}

/// Implements `Sampler<f32>`. The closure makes a value from that of `StandardUniform`.
macro_rules! of_one_u32 {
    ($type:ty, |$unit:ident| $value:expr) => {
        /// As in `rand`, a value is one `next_u32`, which need not be the half of a word on another crate's generator.
        impl Sampler<f32> for $type {
            fn words_per_value(&self) -> usize {
                1
            }

            #[inline]
            fn fill<R: Rng + ?Sized>(&self, rng: &mut R, out: &mut [f32]) {
                if let Some(rng) = downcast::<R, FastRng>(rng) {
                    rng.fill_f32(out);
                } else if let Some(rng) = downcast::<R, TrinomialRng>(rng) {
                    rng.fill_f32(out);
                } else {
                    return out.fill_with(|| self.sample(rng));
                }
                out.iter_mut().for_each(|out| {
                    *out = {
                        let $unit = *out;
                        $value
                    }
                });
            }

            fn draws_u32(&self) -> bool {
                true
            }
        }
    };
}

of_one_u32!(StandardUniform, |unit| unit);
of_one_u32!(OpenClosed01, |unit| unit + f32::EPSILON / 2.0);
of_one_u32!(Open01, |unit| ((unit * 16_777_216.0) as i32 | 1) as f32 / 16_777_216.0);
