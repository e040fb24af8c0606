//! Arrays on the stack that cost nothing to make, as they are not cleared.
#![allow(unsafe_code)]

use super::cpu::cast::Plain;
use core::mem::MaybeUninit;

/// Room for `N` numbers. It is aligned, so that no vector spans two cache lines.
#[repr(align(64))]
pub struct Scratch<T, const N: usize>(MaybeUninit<[T; N]>);

impl<T: Plain, const N: usize> Default for Scratch<T, N> {
    #[inline(always)]
    fn default() -> Self {
        let has_assembly = cfg!(any(x86_kernels, arm_kernels));
        Self(if has_assembly { MaybeUninit::uninit() } else { MaybeUninit::zeroed() })
    }
}

impl<T: Plain, const N: usize> Scratch<T, N> {
    /// The first `len` numbers. Those that were not written have arbitrary values.
    #[inline(always)]
    pub fn first(&mut self, len: usize) -> &mut [T] {
        #[cfg(any(x86_kernels, arm_kernels))]
        // SAFETY: the block is empty. For all the compiler knows it writes the array, with the
        // bytes that the stack happens to hold, so from here on they count as initialised.
        unsafe {
            core::arch::asm!("/* {} */", in(reg) self.0.as_mut_ptr(), options(nostack, preserves_flags));
        }
        // SAFETY: the bytes are zeroed or initialised as above, and any bytes are a valid `T`.
        unsafe { &mut self.0.assume_init_mut()[..len] }
    }
}
