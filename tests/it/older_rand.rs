//! `rand` 0.8 and 0.9 get the same streams.

use rand_trinomial::{FastRng, TrinomialRng};

macro_rules! through {
    ($name:ident, $ours:ident, $rand:ident, $uniform:ident) => {
        #[test]
        fn $name() {
            use $rand::{Rng, RngCore, SeedableRng};
            let (mut old, mut new) = ($ours::seed_from_u64(42), $ours::stream(42, 0));
            assert_eq!(old.next_u64(), rand::Rng::next_u64(&mut new));
            assert_eq!(old.next_u32(), rand::Rng::next_u32(&mut new));
            let [mut old_bytes, mut new_bytes] = [[0; 5001]; 2];
            old.fill(&mut old_bytes[..]);
            rand::Rng::fill_bytes(&mut new, &mut new_bytes);
            assert_eq!(old_bytes, new_bytes);
            assert_eq!(old.$uniform::<f64>(), rand::RngExt::random::<f64>(&mut new));
            assert_eq!($ours::from_seed([7; 32]), rand::SeedableRng::from_seed([7; 32]));
        }
    };
}

through!(fast_rng_on_rand_0_8, FastRng, rand_08, r#gen);
through!(fast_rng_on_rand_0_9, FastRng, rand_09, random);
through!(trinomial_rng_on_rand_0_8, TrinomialRng, rand_08, r#gen);
through!(trinomial_rng_on_rand_0_9, TrinomialRng, rand_09, random);

#[test]
fn keyed_draws_on_both() {
    let rng = || rand_trinomial::Keyed::new(42, &[1]).rng(3, 5);
    let words = [rand_08::RngCore::next_u64(&mut rng()), rand_09::RngCore::next_u64(&mut rng())];
    assert_eq!(words, [rand::Rng::next_u64(&mut rng()); 2]);
}
