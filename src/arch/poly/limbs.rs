//! The vector abstraction of carry-less products.

/// One or more limbs of two words. Every method needs the CPU features of the type.
pub(super) trait Limbs: Copy {
    const WORDS: usize = size_of::<Self>() / 8;

    /// The two words at `limb`, in every place.
    unsafe fn repeat(limb: *const u64) -> Self;
    unsafe fn xor(self, other: Self) -> Self;
    /// In each limb, the product of the words that `PICK` selects, as for `pclmulqdq`.
    unsafe fn product<const PICK: i32>(self, other: Self) -> Self;
    /// `self` moved up a limb, filled from the top of `below`.
    unsafe fn up_a_limb(self, below: Self) -> Self;
    /// `self` moved up a word, filled from the top of `below`.
    unsafe fn up_a_word(self, below: Self) -> Self;
}
