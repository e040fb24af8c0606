//! What the bits of a number stand for.

/// What bit i of a number is the coefficient of.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub enum Notation {
    /// x^i.
    #[default]
    Full,
    /// x^(i+1), and the constant term is implied.
    Taps,
    /// x^i, and the leading term is implied. Its degree is this width, or else the number's own.
    Crc(Option<usize>),
    /// x^(i+1), and both end terms are implied. The degree is a number of its own before it, as in Joe and Kuo's tables.
    Sobol,
}
