//! The vectors of AES blocks that every loop in this folder is written for.

/// The short tap of `FastRng` is 45 terms on, which is two rows and this many bytes.
pub(super) const TAP_BYTES: usize = 13;

/// One, two or four *lanes*, each an AES block of 16 bytes or two words. Only `unsafe` functions
/// make a value, so a value proves that the CPU has its instructions.
pub(super) trait Blocks: Copy {
    const BYTES: usize;
    const WORDS: usize = Self::BYTES / 8;

    /// # Safety
    /// The CPU must support `Self`, and `BYTES` bytes must be readable, at any alignment.
    unsafe fn load(from: *const u8) -> Self;

    /// # Safety
    /// `BYTES` bytes must be writable, at any alignment.
    unsafe fn store(self, to: *mut u8);

    /// The first `WORDS` of `words`. A big-endian CPU must override this and `write_words`.
    ///
    /// # Safety
    /// The CPU must support `Self`.
    #[inline(always)]
    unsafe fn of_words(words: &[u64]) -> Self {
        // SAFETY: the caller promises the CPU, and the slice is as long as a vector.
        unsafe { Self::load(words[..Self::WORDS].as_ptr().cast()) }
    }

    #[inline(always)]
    fn write_words(self, words: &mut [u64]) {
        // SAFETY: the slice is as long as a vector.
        unsafe { self.store(words[..Self::WORDS].as_mut_ptr().cast()) }
    }

    /// The same block in every lane.
    ///
    /// # Safety
    /// The CPU must support `Self`.
    unsafe fn splat(block: &[u64; 2]) -> Self;

    fn xor(self, other: Self) -> Self;

    /// In each lane, the 16 bytes that start `TAP_BYTES` into `self` and go on into `next`.
    fn align(self, next: Self) -> Self;

    /// In each lane, the low word of `self` and then that of `other`.
    fn lows(self, other: Self) -> Self;

    /// In each lane, the high word of `self` and then that of `other`.
    fn highs(self, other: Self) -> Self;

    /// In each lane, a whole AES round, which ends with an xor of the key.
    fn round(self, key: Self) -> Self;
}

/// Work that is written once for every kind of [`Blocks`].
pub(super) trait BlockJob {
    type Output;

    /// Implementations are `#[inline(always)]`, to be compiled with the caller's features.
    ///
    /// # Safety
    /// The CPU must support `V`.
    unsafe fn run<V: Blocks>(self) -> Self::Output;
}
