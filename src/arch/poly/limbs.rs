//! The vector abstraction of carry-less products.

/// A vector of one or more *limbs*. A limb is two words, which is what one carry-less product
/// gives. Every method needs the CPU features of the type.
pub(super) trait Limbs: Copy {
    const WORDS: usize = size_of::<Self>() / 8;

    unsafe fn splat(word: u64) -> Self;
    unsafe fn xor(self, other: Self) -> Self;
    /// Shifts each word.
    unsafe fn shl(self, bits: i32) -> Self;
    unsafe fn shr(self, bits: i32) -> Self;
    /// In each limb, the product of the two low words.
    unsafe fn low_product(self, other: Self) -> Self;
    unsafe fn high_product(self, other: Self) -> Self;
    /// In each limb, the low word of `self` and that of `other`; and the same of the high words.
    unsafe fn unpack(self, other: Self) -> [Self; 2];
    /// The words of `self` and of `other` in turn.
    unsafe fn zip(self, other: Self) -> [Self; 2];
    /// `self` moved up a word, filled from the top of `below`.
    #[cfg(any(x86_kernels, arm_kernels))]
    unsafe fn up_a_word(self, below: Self) -> Self;
    unsafe fn word_product(a: u64, b: u64) -> u128;

    /// `WORDS` words must be readable, at any alignment.
    #[inline(always)]
    unsafe fn load(from: *const u64) -> Self {
        // SAFETY: the caller promises `WORDS` readable words, and every bit pattern is a vector.
        unsafe { from.cast::<Self>().read_unaligned() }
    }

    /// `WORDS` words must be writable, at any alignment.
    #[inline(always)]
    unsafe fn store(self, to: *mut u64) {
        // SAFETY: the caller promises `WORDS` writable words.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
}

/// The widest vector's words. Lengths that are multiples of it suit every multiplier.
pub const WIDEST: usize = 8;

/// Methods of [`Limbs`] that are one expression each.
macro_rules! methods {
    ($($(#[$attribute:meta])* fn $name:ident($($argument:tt)*) -> $result:ty { $body:expr })*) => {$(
        $(#[$attribute])*
        #[inline(always)]
        #[allow(unused_unsafe, reason = "the portable instance needs no features")]
        unsafe fn $name($($argument)*) -> $result {
            // SAFETY: the caller promises the CPU features.
            unsafe { $body }
        }
    )*};
}
pub(super) use methods;
