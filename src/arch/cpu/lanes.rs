//! The vector abstraction. Its instance for one `u64` defines what the others must compute.

/// `WORDS` consecutive 64-bit words. Only `unsafe` functions make a value,
/// so a value proves that the CPU has its instructions.
pub trait Lanes: Copy {
    const WORDS: usize;

    /// A bit count from 0 to 63, prepared for [`Lanes::funnel`].
    type Shift: Copy;

    /// # Safety
    /// The CPU must support `Self`, and `WORDS` words must be readable, at any alignment.
    unsafe fn load(from: *const u64) -> Self;

    /// # Safety
    /// `WORDS` words must be writable, at any alignment.
    unsafe fn store(self, to: *mut u64);

    /// # Safety
    /// The CPU must support `Self`.
    unsafe fn shift(bits: u32) -> Self::Shift;

    /// In each lane, the low word of `high:self` shifted right.
    fn funnel(self, high: Self, shift: Self::Shift) -> Self;

    fn xor(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn add32(self, other: Self) -> Self;
    fn sub32(self, other: Self) -> Self;
    fn add64(self, other: Self) -> Self;
    fn sub64(self, other: Self) -> Self;

    /// The bits of `self` at the even places and those of `odd` between them.
    fn interleave(self, odd: Self) -> [Self; 2];

    /// The vector that starts `shift` bits after `from`.
    ///
    /// # Safety
    /// As for `load`, with one more word readable.
    #[inline(always)]
    unsafe fn load_shifted(from: *const u64, shift: Self::Shift) -> Self {
        // SAFETY: the loads cover `WORDS + 1` words, which the caller promises.
        unsafe { Self::load(from).funnel(Self::load(from.add(1)), shift) }
    }
}

const LOW_HALF: u64 = 0xFFFF_FFFF;

impl Lanes for u64 {
    const WORDS: usize = 1;

    /// The count, and a mask of that many low bits.
    type Shift = (u32, u64);

    #[inline(always)]
    unsafe fn load(from: *const u64) -> Self {
        // SAFETY: the caller promises a readable word; the struct needs no alignment.
        unsafe { (*(from as *const Unaligned)).0 }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u64) {
        // SAFETY: the caller promises a writable word; the struct needs no alignment.
        unsafe { *(to as *mut Unaligned) = Unaligned(self) }
    }

    #[inline(always)]
    unsafe fn shift(bits: u32) -> Self::Shift {
        (bits, (1 << bits) - 1)
    }

    #[inline(always)]
    fn funnel(self, high: Self, (bits, low_bits): Self::Shift) -> Self {
        // This takes the low bits from `high` and rotates once. Two shifts would need two counts,
        // and a special case for a count of zero.
        (self ^ ((self ^ high) & low_bits)).rotate_right(bits)
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self ^ other
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self & other
    }

    #[inline(always)]
    fn add32(self, other: Self) -> Self {
        (self & !LOW_HALF).wrapping_add(other & !LOW_HALF) | self.wrapping_add(other) & LOW_HALF
    }

    #[inline(always)]
    fn sub32(self, other: Self) -> Self {
        (self & !LOW_HALF).wrapping_sub(other & !LOW_HALF) | self.wrapping_sub(other) & LOW_HALF
    }

    #[inline(always)]
    fn add64(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn sub64(self, other: Self) -> Self {
        self.wrapping_sub(other)
    }

    #[inline(always)]
    fn interleave(self, odd: Self) -> [Self; 2] {
        let (mut low, mut high) = (self, odd);
        // A bit's address is its word and its place in that word. Each step swaps the word with one
        // bit of the place. It is a macro, as a loop is slow in the unoptimised build script.
        macro_rules! exchange {
            ($($distance:literal $mask:literal),*) => {$(
                let moved = ((low >> $distance) ^ high) & $mask;
                high ^= moved;
                low ^= moved << $distance;
            )*};
        }
        exchange!(
            1 0x5555_5555_5555_5555, 2 0x3333_3333_3333_3333, 4 0x0F0F_0F0F_0F0F_0F0F,
            8 0x00FF_00FF_00FF_00FF, 16 0x0000_FFFF_0000_FFFF, 32 0x0000_0000_FFFF_FFFF
        );
        [low, high]
    }
}

/// Unlike `read_unaligned`, access through this costs no call in the unoptimised build script.
#[repr(C, packed)]
struct Unaligned(u64);
