//! Shift registers with any taps: find one behind some outputs, or run one. This needs the feature `search`.
//!
//! ```
//! use rand_trinomial::register::{Outputs, Register, identify};
//!
//! // The scrambler of CCSDS, from all ones.
//! let mut register = Register::prove(&[8, 5, 3, 1], 1)?.after(&[1; 8])?;
//! let bits: Vec<u64> = (0..40).map(|_| register.next_word()).collect();
//! assert_eq!(identify(Outputs::Words(&bits), |_, _| {})?.lags, [8, 5, 3, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bits;
mod error;
mod identify;
mod multiples;
mod recurrence;
mod running;
mod words;

pub use error::RegisterError;
pub use identify::{MAX_BITS, MAX_WORDS, Outputs, identify};
pub use recurrence::{Layout, Operation, Recurrence};
pub use running::Register;
