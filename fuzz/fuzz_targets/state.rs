//! The input as a saved state: as it is, and with a right checksum, to get past that.
#![no_main]

use rand_trinomial::family::{Add, Family, Fast, Lagged, Scrambled, Ternary, Xor};
use rand_trinomial::params::{BinarySet, Params, R61S17, R256S45, TernarySet};
use rand_trinomial::{Generator, internal::crc32};

fn load<F: Family, P: Params<Set = F::Set>>(bytes: &[u8]) {
    let _ = serde_json::from_slice::<Generator<F, P>>(bytes);
    if let Ok(mut rng) = Generator::<F, P>::from_bytes(bytes) {
        rng.advance(1000);
        assert_eq!(Generator::from_bytes(&rng.to_bytes()), Ok(rng));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let body = &bytes[..bytes.len().saturating_sub(4)];
    for bytes in [bytes, &[body, &crc32(body).to_le_bytes()].concat()] {
        load::<Fast, R256S45>(bytes);
        load::<Scrambled, R61S17>(bytes);
        load::<Scrambled, BinarySet>(bytes);
        load::<Lagged<Xor, u64>, BinarySet>(bytes);
        load::<Lagged<Add, u32>, BinarySet>(bytes);
        load::<Ternary, TernarySet>(bytes);
    }
});
