//! The peers that need `target-cpu=native`.

use crate::case::Cases;
use rand_core_09::SeedableRng;
use simd_rand::portable::{SimdRandX8, Xoshiro256PlusPlusX8};

pub fn add(cases: &mut Cases) {
    // The state is moved to a local, so that it stays in registers.
    cases.add_fills(
        "xoshiro256++ x8",
        || Some(Xoshiro256PlusPlusX8::seed_from_u64(1)),
        |state, words| {
            let mut rng = state.take().expect("it is put back");
            for eight in words.as_chunks_mut().0 {
                *eight = rng.next_u64x8().to_array();
            }
            *state = Some(rng);
        },
    );
    #[cfg(all(target_arch = "x86_64", target_feature = "aes"))]
    cases.add_fills("aesdec2", crate::arch::start, crate::arch::fill);
    #[cfg(target_feature = "avx2")]
    {
        // Its block function is private, and fills its own buffer. The copy out is never read,
        // so the compiler drops it.
        const BYTES: usize = 16 << 10;
        let mut rng = simd_rand::specific::avx2::Shishua::<BYTES>::seed_from_u64(1);
        cases.add("fill 16 KiB", "SHISHUA block", BYTES / 8, move |_| {
            rand_core_09::RngCore::fill_bytes(&mut rng, &mut [0; BYTES]);
        });
    }
}
