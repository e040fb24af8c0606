//! What the kernels know of a generator.

/// How a word comes from its two taps.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Combine {
    Xor,
    Add,
    /// The long tap minus the short one.
    Sub,
}

/// What a kernel needs to know of a generator when it is compiled.
pub trait Rule: 'static {
    const COMBINE: Combine;
    /// The width of an output word, 32 or 64.
    const WORD_BITS: usize;
    /// The width of a term of the recurrence: 1, or the whole word.
    const TERM_BITS: usize;
}

/// How far back the taps lie, in bits.
#[derive(Clone, Copy)]
pub(crate) struct Taps {
    pub long: usize,
    pub short: usize,
}
