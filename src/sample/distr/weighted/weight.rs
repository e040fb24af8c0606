//! The types of weights.

/// A type of weights: a float or an integer. The trait is sealed.
pub trait AliasableWeight: sealed::Real {
    /// The weight of an index that is never drawn.
    const ZERO: Self;
    /// The greatest weight.
    const MAX: Self;
}

mod sealed {
    pub trait Real: Copy {
        fn real(self) -> f64;
    }
}

macro_rules! weights {
    ($($number:ty),*) => {$(
        impl AliasableWeight for $number {
            const ZERO: Self = 0 as Self;
            const MAX: Self = <$number>::MAX;
        }

        impl sealed::Real for $number {
            #[inline]
            fn real(self) -> f64 {
                self as f64
            }
        }
    )*};
}

weights!(f64, f32, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
