//! A Weyl counter under two AES rounds, which SmokeRand lists as `aesdec2`, on this CPU's widest vectors.
//!
//! It has no state to step but one addition, so no generator with two rounds can be faster.
#![allow(unsafe_code, reason = "the rounds are intrinsics")]

use std::arch::x86_64::*;

#[cfg(not(target_feature = "vaes"))]
use {__m128i as Vector, _mm_add_epi64 as add, _mm_aesdec_si128 as round};
#[cfg(all(target_feature = "vaes", not(target_feature = "avx512f")))]
use {__m256i as Vector, _mm256_add_epi64 as add, _mm256_aesdec_epi128 as round};
#[cfg(all(target_feature = "vaes", target_feature = "avx512f"))]
use {__m512i as Vector, _mm512_add_epi64 as add, _mm512_aesdec_epi128 as round};

const WORDS: usize = size_of::<Vector>() / 8;

/// The counters of the vector's blocks.
pub type Counters = [u64; WORDS];

pub fn start() -> Counters {
    std::array::from_fn(|at| (at as u64).wrapping_mul(0xBF58_476D_1CE4_E5B9))
}

pub fn fill(counters: &mut Counters, words: &mut [u64]) {
    // SAFETY: this module is compiled only for a CPU that has these instructions, and a vector is plain words.
    unsafe {
        let mut state: Vector = std::mem::transmute(*counters);
        let step: Vector = std::mem::transmute([0x9E37_79B9_7F4A_7C15u64; WORDS]);
        for out in words.as_chunks_mut::<WORDS>().0 {
            state = add(state, step);
            *out = std::mem::transmute::<Vector, Counters>(round(round(state, step), step));
        }
        *counters = std::mem::transmute::<Vector, Counters>(state);
    }
}
