//! Why a probability, a range or a table is refused.

use alloc::string::String;
use core::fmt;

/// Why a probability, a range, a density, data or a stored table is refused. Its message names the cause and the place.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct InversionError(pub(crate) String);

impl fmt::Display for InversionError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for InversionError {}

/// Returns an error with this message, unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::sample::distr::inverse::error::InversionError(alloc::format!($($message)*)));
        }
    };
}
pub(super) use ensure;
