//! The families of `--gen`.

use clap::ValueEnum;
use std::fmt;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    /// FastRng, the one for simulations
    Fast,
    /// TrinomialRng, or the same on another set
    Scrambled,
    /// The raw words; fails tests of linearity
    Xorshift,
    /// u(k) = u(k-N) xor u(k-L); fails known tests
    LaggedXor,
    /// u(k) = u(k-N) + u(k-L); fails known tests
    LaggedAdd,
    /// u(k) = u(k-N) - u(k-L); fails known tests
    LaggedSub,
    /// Trits from a raw linear recurrence
    Ternary,
}

impl Kind {
    pub fn is_lagged(self) -> bool {
        matches!(self, Self::LaggedXor | Self::LaggedAdd | Self::LaggedSub)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_possible_value().expect("no value is hidden").get_name())
    }
}
