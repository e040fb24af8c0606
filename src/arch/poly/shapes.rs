//! What every multiplier takes.

/// The longest factor that [`multiply`] takes.
pub const MAX_WORDS: usize = 40;

/// A 2 × 2 matrix of one-word polynomials, by rows.
pub type Matrix = [[u64; 2]; 2];
