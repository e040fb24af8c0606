//! The two macros that give a distribution its public traits. Each expands only to what its comment lists.

/// Implements `Sampler`, and the `Distribution` of each version of `rand`, for a type with a `Definition`.
/// With `vectors of`, the type has `Vectors` in place of that, and gets `MultiDistribution` too.
///
/// These are foreign or open traits, so no blanket impl could do this.
macro_rules! sampler {
    (impl[$($generics:tt)*] $type:ty => vectors of $value:ty) => {
        const _: () = {
            use $crate::sample::distr::fill::sampler;
            use $crate::sample::distr::multi::vectors::Vectors;

            sampler!(@ each rand, [$($generics)*] $type => alloc::vec::Vec<$value>, new_vector);

            impl<$($generics)*> $crate::sample::distr::multi::MultiDistribution<$value> for $type {
                #[inline]
                fn sample_len(&self) -> usize {
                    self.components()
                }

                #[inline]
                #[track_caller]
                fn sample_to_slice<R: rand::Rng + ?Sized>(&self, rng: &mut R, output: &mut [$value]) {
                    let (given, len) = (output.len(), self.components());
                    assert!(given == len, "`output` has {given} places, but a vector has {len}");
                    self.vector(|| rng.next_u64(), output);
                }
            }

            impl<$($generics)*> sampler::Sampler<$value> for $type {
                #[inline]
                fn words_per_value(&self) -> usize {
                    self.components()
                }

                #[inline]
                fn places_per_value(&self) -> usize {
                    self.components()
                }

                #[inline]
                #[track_caller]
                fn fill<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                    sampler::fill(self, rng, out);
                }

                #[inline]
                fn fill_singly<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                    out.chunks_mut(self.components()).for_each(|out| self.vector(|| rng.next_u64(), out));
                }

                #[inline]
                fn fill_part<R: $crate::sample::feed::Feed + rand::Rng>(&self, _: usize, feed: &mut R, out: &mut [$value]) {
                    self.fill_in_blocks(feed, out);
                }
            }
        };
    };
    (impl[$($generics:tt)*] $type:ty => $value:ty) => {
        const _: () = {
            use $crate::sample::distr::{define::definition::Definition, fill::sampler};

            sampler!(@ each rand, [$($generics)*] $type => $value, value);

            impl<$($generics)*> sampler::Sampler<$value> for $type {
                #[inline]
                fn words_per_value(&self) -> usize {
                    Definition::<$value>::words(self)
                }

                #[inline(always)]
                fn fill<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                    sampler::fill(self, rng, out);
                }

                #[inline(always)]
                fn fill_singly<R: rand::Rng + ?Sized>(&self, rng: &mut R, out: &mut [$value]) {
                    for out in out {
                        *out = rand::distr::Distribution::sample(self, rng);
                    }
                }

                #[inline]
                fn fill_part<R: $crate::sample::feed::Feed + rand::Rng>(&self, _: usize, feed: &mut R, out: &mut [$value]) {
                    self.fill_from(feed, out);
                }
            }
        };
    };
    (@ each rand, $($rest:tt)*) => {
        sampler!(@ rand::distr, $($rest)*);
        #[cfg(feature = "rand_09")]
        sampler!(@ rand_09::distr, $($rest)*);
        #[cfg(feature = "rand_08")]
        sampler!(@ rand_08::distributions, $($rest)*);
    };
    (@ $rand:ident::$module:ident, [$($generics:tt)*] $type:ty => $value:ty, $draw:ident) => {
        impl<$($generics)*> $rand::$module::Distribution<$value> for $type {
            #[inline(always)]
            fn sample<R: $rand::Rng + ?Sized>(&self, rng: &mut R) -> $value {
                self.$draw(#[inline(always)] || rng.next_u64())
            }
        }
    };
}
pub(crate) use sampler;

/// Implements `Parametric` from the signature of `new`, and adds the function `each`.
///
/// - `by NAME` calls that function in place of `new`. A doc comment then says how the two differ.
/// - `stored as NAME` also calls `stored!`, for a type that keeps each argument in a field of its name.
macro_rules! parametric {
    ($name:ident $(<$generic:ident: $bound:path>)? ($($argument:ident: $type:ty),*) -> Result<$value:ty, $error:ty>, stored as $stored:ident) => {
        parametric!($name $(<$generic: $bound>)? ($($argument: $type),*) -> Result<$value, $error>, by new);
        stored!($name $(<$generic: $bound>)? as $stored, |it| { $($argument: $type = it.$argument),* }, Self::new($($argument),*));
    };
    ($(#[$docs:meta])* $name:ident $(<$generic:ident: $bound:path>)? ($($argument:ident: $type:ty),*) -> Result<$value:ty, $error:ty>, by $new:ident) => {
        const _: () = {
            use $crate::sample::distr::define::{definition::Parametric, parameter::Parameter};
            use $crate::sample::distr::fill::each::{Each, EachError};

            impl$(<$generic: $bound>)? Parametric for $name$(<$generic>)? {
                type Value = $value;
                type Error = $error;
                type Arguments = ($($type,)*);
                const NAMES: &[&str] = &[$(stringify!($argument)),*];

                #[inline(always)]
                fn from_arguments(($($argument,)*): Self::Arguments) -> Result<Self, $error> {
                    Self::$new($($argument),*)
                }
            }

            impl$(<$generic: $bound>)? $name$(<$generic>)? {
                /// The same distribution with its own parameters for each value of a fill. Any
                /// argument may be a slice, and all are checked here. [`Each`] has an example.
                $(#[$docs])*
                #[inline]
                pub fn each<'a>($($argument: impl Into<Parameter<'a, $type>>),*) -> Result<Each<'a, Self>, EachError<$error>> {
                    Each::new(($($argument.into(),)*))
                }
            }
        };
    };
}
pub(crate) use parametric;
