//! Sobol's sequence, as words and as uniform numbers.

use super::{directions, error::QuasiError, walk::Walk};
use crate::arch::cpu::{Kernel, vectorized};
use crate::rng::Keyed;
use crate::sample::uniform::{unit_f32, unit_f64};
use alloc::{vec, vec::Vec};
use core::{fmt, ops::Range};

/// The path of the scramble's `Keyed`: "Sobol" in ASCII.
const PATH: [u64; 1] = [0x53_6F62_6F6C];

/// Sobol's sequence of points in the unit cube, with Joe and Kuo's direction numbers. This needs the feature `sobol`.
///
/// It has no position: each fill names its first point, and reaches it at once. A fill writes whole points,
/// one after another. **Take a power of two of them, from point 0 on**, or they lose much of their evenness.
/// A seed gives the same points in every release, on every CPU. The [manual](crate::manual::definitions#sobol-points) defines them.
///
/// It is no `Rng`, as its words are not independent.
///
/// ```
/// # #[cfg(feature = "sobol")] {
/// use rand_trinomial::Sobol;
///
/// let mut points = [0.0; 2 * 4];
/// Sobol::unscrambled(2)?.fill_f64(0, &mut points)?;
/// assert_eq!(points, [0.0, 0.0, 0.5, 0.5, 0.75, 0.25, 0.25, 0.75]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A fill fails if `out` is no whole number of points, or if they would go on past number 2^64 − 1.
#[derive(Clone)]
pub struct Sobol {
    /// The words of point 0.
    origin: Vec<u64>,
    /// Direction number 0 of every dimension, then number 1, and so on.
    directions: Vec<u64>,
    is_scrambled: bool,
    kernel: Kernel,
}

impl Sobol {
    /// There is one dimension for each primitive polynomial up to degree 18, and one more.
    pub const MAX_DIMENSIONS: usize = crate::proof::sobol::ROWS + 1;

    /// Scrambled points. Each is uniform in the cube, and no coordinate is ever 0 or 1. This is replicate 0 of the seed.
    pub fn new(dimensions: usize, seed: u64) -> Result<Self, QuasiError> {
        Self::replicate(dimensions, seed, 0)
    }

    /// One of a seed's independent scrambles. The spread of several replicates' means gives an error bar.
    pub fn replicate(dimensions: usize, seed: u64, replicate: u64) -> Result<Self, QuasiError> {
        Self::with_scramble(dimensions, Some((Keyed::new(seed, &PATH), replicate)))
    }

    /// The plain points, as SciPy gives them. Point 0 is all zeros.
    pub fn unscrambled(dimensions: usize) -> Result<Self, QuasiError> {
        Self::with_scramble(dimensions, None)
    }

    fn with_scramble(
        dimensions: usize,
        scramble: Option<(Keyed, u64)>,
    ) -> Result<Self, QuasiError> {
        if !(1..=Self::MAX_DIMENSIONS).contains(&dimensions) {
            return Err(QuasiError::Dimensions(dimensions));
        }
        let (mut origin, mut directions) = (vec![0; dimensions], vec![0; 64 * dimensions]);
        vectorized(
            #[inline(always)]
            || {
                for (at, shift) in origin.iter_mut().enumerate() {
                    let mut numbers = directions::unscrambled(at);
                    if let Some((keyed, replicate)) = &scramble {
                        (*shift, numbers) =
                            directions::scrambled(&numbers, &mut keyed.rng(at as u64, *replicate));
                    }
                    directions
                        .chunks_exact_mut(dimensions)
                        .zip(numbers)
                        .for_each(|(row, number)| row[at] = number);
                }
            },
        );
        Ok(Self { origin, directions, is_scrambled: scramble.is_some(), kernel: Kernel::fastest() })
    }

    /// The number of coordinates of a point.
    pub fn dimensions(&self) -> usize {
        self.origin.len()
    }

    /// The same points, by these instructions. It is for tests and benchmarks.
    pub fn with_kernel(self, kernel: Kernel) -> Self {
        Self { kernel, ..self }
    }

    /// Fills `out` with the 64-bit words of the points from number `first` on.
    pub fn fill_u64(&self, first: u64, out: &mut [u64]) -> Result<(), QuasiError> {
        self.walk(0..self.dimensions(), first, out.len())
            .map(|mut walk| walk.fill(out, |word| word))
    }

    /// Fills `out` with the points from number `first` on. A coordinate is a word's top 53 bits, over 2^53.
    /// In scrambled points, the lowest of those bits is set to 1.
    pub fn fill_f64(&self, first: u64, out: &mut [f64]) -> Result<(), QuasiError> {
        let odd = u64::from(self.is_scrambled) << 11;
        self.walk(0..self.dimensions(), first, out.len())
            .map(|mut walk| walk.fill(out, move |word| unit_f64(word | odd)))
    }

    /// The same, from a word's top 24 bits.
    pub fn fill_f32(&self, first: u64, out: &mut [f32]) -> Result<(), QuasiError> {
        let odd = u32::from(self.is_scrambled) << 8;
        let convert = move |word| unit_f32((word >> 32) as u32 | odd);
        self.walk(0..self.dimensions(), first, out.len()).map(|mut walk| walk.fill(out, convert))
    }

    /// Starts on `len` words of these dimensions, if they are whole points that exist.
    pub(super) fn walk(
        &self,
        dimensions: Range<usize>,
        first: u64,
        len: usize,
    ) -> Result<Walk<'_>, QuasiError> {
        check_points(dimensions.len(), first, len)?;
        Ok(Walk::new(self.kernel, &self.origin, &self.directions, dimensions, first))
    }
}

pub(super) fn check_points(dimensions: usize, first: u64, len: usize) -> Result<(), QuasiError> {
    if !len.is_multiple_of(dimensions) {
        return Err(QuasiError::PartOfAPoint { len, dimensions });
    }
    let last = first.checked_add((len / dimensions).saturating_sub(1) as u64);
    last.map(drop).ok_or(QuasiError::PastTheEnd)
}

impl fmt::Debug for Sobol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Sobol");
        fields
            .field("dimensions", &self.dimensions())
            .field("is_scrambled", &self.is_scrambled)
            .finish_non_exhaustive()
    }
}
