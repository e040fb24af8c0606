//! Registers of any taps: running them, finding them, jumping them, and searching by degree.

use rand::{Rng, RngExt, SeedableRng};
use rand_trinomial::family::{Add, Sub, Xor};
use rand_trinomial::legacy::AnyWidth;
use rand_trinomial::params::BinarySet;
use rand_trinomial::register::{
    Layout, Operation, Outputs, Recurrence, Register, RegisterError, identify,
};
use rand_trinomial::search::{densities, of_degree};
use rand_trinomial::verify::{BinaryPolynomial, Factors, Status};
use rand_trinomial::{FastRng, Xorshift, tables::Tables};
use rayon::prelude::*;

fn found(outputs: Outputs) -> Recurrence {
    identify(outputs, |_, _| {}).unwrap()
}

fn take(count: usize, next: impl FnMut() -> u64) -> Vec<u64> {
    std::iter::repeat_with(next).take(count).collect()
}

/// Each shipped set of these exponents, from its raw generator's seeded stream.
fn check_sets(exponents: std::ops::RangeInclusive<usize>) {
    let mut rows = Tables::shipped().binary_rows().unwrap();
    rows.retain(|row| exponents.contains(&row.exponent));
    assert!(!rows.is_empty());
    rows.par_iter().for_each(|row| {
        let (n, set) = (row.degree(), BinarySet::from_table(row.exponent, row.s).unwrap());
        let mut stream = vec![0; n / 32 + 8];
        Xorshift::from_params(set.clone(), 1).fill_u64(&mut stream);
        let mut sums = AnyWidth::<Add>::from_params(set, 20, 1).unwrap();
        let words = take(2 * n + 64, || sums.next_word());
        for (outputs, layout) in [
            (Outputs::Words(&stream), Layout::LowestBitFirst),
            (Outputs::Words(&words), Layout::Words(Operation::Add, 20)),
        ] {
            let found = found(outputs);
            assert_eq!(
                (&found.lags[..], found.layout, found.shortest_degree),
                (&[n, n - row.s][..], layout, row.exponent)
            );
            if n < 3000 {
                assert_eq!(
                    found.carries_small_factor(&found.polynomial().verify()),
                    (row.increment > 0).then_some(false)
                );
            }
        }
    });
}

#[test]
fn the_small_shipped_sets_are_found() {
    check_sets(2..=4423);
}

#[test]
#[ignore = "long: `-- --ignored long_` runs it"]
fn long_the_large_shipped_sets_are_found() {
    check_sets(4424..=216_091);
}

#[test]
fn a_state_that_was_not_annihilated_carries_its_small_factor() {
    let (set, start) = (BinarySet::prove(272, 227).unwrap(), twister(272));
    let mut xors = AnyWidth::<Xor>::after(set.clone(), 32, &start).unwrap();
    // Here only the higher bits carry it.
    let mut seeded = AnyWidth::<Sub>::from_params(set.clone(), 32, 1).unwrap();
    let mixed: Vec<u64> = start.iter().map(|word| word & !1 | seeded.next_word() & 1).collect();
    let mut differences = AnyWidth::<Sub>::after(set, 32, &mixed).unwrap();
    for (words, operation) in [
        (take(600, || xors.next_word()), Operation::Xor),
        (take(600, || differences.next_word()), Operation::Sub),
    ] {
        let found = found(Outputs::Words(&words));
        assert_eq!(
            (&found.lags[..], found.layout),
            (&[272, 227][..], Layout::Words(operation, 32))
        );
        assert_eq!(found.carries_small_factor(&found.polynomial().verify()), Some(true));
    }
}

/// MT19937, from any state. Its tempering is linear, so it leaves the recurrence as it is.
fn twister(count: usize) -> Vec<u64> {
    let mut x: Vec<u32> = FastRng::seed_from_u64(1).random_iter().take(624).collect();
    for k in 0..count {
        let y = x[k] & 1 << 31 | x[k + 1] & !(1 << 31);
        x.push(x[k + 397] ^ y >> 1 ^ ((y & 1) * 0x9908_B0DF));
    }
    let temper = |&y: &u32| {
        let y = y ^ y >> 11;
        let y = y ^ y << 7 & 0x9D2C_5680;
        let y = y ^ y << 15 & 0xEFC6_0000;
        u64::from(y ^ y >> 18)
    };
    x[624..].iter().map(temper).collect()
}

#[test]
fn the_twisters_polynomial_has_its_135_terms() {
    let found = found(Outputs::Words(&twister(41_000)));
    assert_eq!(
        (found.lags[0], found.lags.len() + 1, found.confirming_bits),
        (19_937, 135, 41_000 - 2 * 19_937)
    );
    assert_eq!(found.layout, Layout::Words(Operation::Xor, 32));
}

#[test]
fn noise_passes_once_in_6144_times() {
    // Of all strings of 16 bits, (2^5 + 1) / 3 have a recurrence of degree 2 or less, zeros too.
    let passes = |string: &u32| {
        let bits: Vec<bool> = (0..16).map(|at| string >> at & 1 == 1).collect();
        !matches!(
            identify(Outputs::Bits(&bits), |_, _| {}),
            Err(RegisterError::NotFound { degree: 2, .. })
        )
    };
    assert_eq!((0..1u32 << 16).filter(passes).count(), 11);
}

#[test]
#[ignore = "long: `-- --ignored long_` runs it"]
fn long_random_words_pass_at_most_twice_as_often() {
    let passes = |&seed: &u64| {
        let mut rng = FastRng::seed_from_u64(seed);
        identify(Outputs::Words(&take(20, || rng.next_u64())), |_, _| {}).is_ok()
    };
    assert!((3..=25).contains(&(0..36_864u64).into_par_iter().filter(passes).count()));
}

#[test]
fn a_pattern_is_named_in_either_order_and_polarity() {
    let mut register = Register::prove(&[28, 31], 1).unwrap();
    let bits = take(800, || register.next_word());
    for (is_inverted, layout) in [false, true]
        .into_iter()
        .flat_map(|is| [(is, Layout::LowestBitFirst), (is, Layout::HighestBitFirst)])
    {
        let byte = |bits: &[u64]| {
            bits.iter().fold(0u8, |byte, &bit| byte << 1 | bit as u8 ^ u8::from(is_inverted))
        };
        let bytes: Vec<u8> = bits
            .chunks(8)
            .map(byte)
            .map(|byte| if layout == Layout::LowestBitFirst { byte.reverse_bits() } else { byte })
            .collect();
        let found = found(Outputs::Bytes(&bytes));
        assert_eq!(
            (found.name(), found.is_inverted, found.layout),
            (Some("PRBS31"), is_inverted, layout)
        );
    }
    // A wrong first bit is skipped, and a wrong one in the middle leaves nothing to claim.
    let spoiled =
        |at| bits.iter().enumerate().map(|(k, &bit)| (bit == 1) != (k == at)).collect::<Vec<_>>();
    assert_eq!(found(Outputs::Bits(&spoiled(0))).skipped, 1);
    assert!(identify(Outputs::Bits(&spoiled(400)), |_, _| {}).is_err());
}

#[test]
fn a_register_has_its_proved_period_and_jumps() {
    // The second is x^3 + x + 1 times a primitive polynomial of degree 6.
    for (lags, period) in [(&[8, 5, 3, 1][..], 255), (&[9, 5, 2, 1][..], 63), (&[16, 13][..], 8191)]
    {
        let proved = Register::prove(lags, 1).unwrap();
        // Among so many seeds, a small register meets one that would leave it all zero.
        for seed in 0..if period < 1000 { 600 } else { 3 } {
            let start = proved.clone().seeded(seed);
            let (mut register, mut jumped) = (start.clone(), start);
            let bits = take(2 * period, || register.next_word());
            assert_eq!(bits[..period], bits[period..]);
            assert_eq!(bits[..period].iter().sum::<u64>(), period as u64 / 2 + 1);
            jumped.advance_big(&[7, period as u64]);
            assert!(jumped.is_annihilated() && take(20, || jumped.next_word()) == bits[7..27]);
        }
    }
    let mut pinned = Register::prove(&[16, 14, 13, 11], 64).unwrap().seeded(42);
    assert_eq!(
        take(2, || pinned.next_word()),
        [8_680_312_425_867_258_690, 10_624_017_096_686_841_237]
    );
}

#[test]
fn jumps_are_the_published_constants_and_undo_each_other() {
    // The lowest bit of xoshiro256+ is linear.
    let mut xoshiro = rand_xoshiro::Xoshiro256Plus::seed_from_u64(1);
    let found = found(Outputs::Words(&take(600, || xoshiro.next_u64())));
    assert_eq!(found.layout, Layout::OneBit(0));
    let jump = [
        0x180e_c6d3_3cfd_0aba,
        0xd5a6_1266_f0c9_392c,
        0xa958_2618_e03f_c9aa,
        0x39ab_dc45_29b1_661c,
    ];
    let long_jump = [
        0x76e1_5d3e_fefd_cbbf,
        0xc500_4e44_1c52_2fb3,
        0x7771_0069_854e_e241,
        0x3910_9bb0_2acb_e635,
    ];
    assert_eq!(
        [found.polynomial().jump(&[0, 0, 1]), found.polynomial().jump(&[0, 0, 0, 1])],
        [jump, long_jump]
    );
    for bits in (3u64..300).step_by(2).chain([0x1_0009, 1 << 63 | 1 << 62 | 1]) {
        let polynomial: BinaryPolynomial = format!("{bits:#x}").parse().unwrap();
        let (mut up, mut down) = (1, 1);
        for distance in 0..70 {
            assert_eq!(
                [polynomial.jump(&[distance]), polynomial.jump_back(&[distance])],
                [[up], [down]],
                "{bits:#x}"
            );
            (up, down) =
                (up << 1 ^ ((up << 1 >> bits.ilog2()) * bits), (down ^ ((down & 1) * bits)) >> 1);
        }
    }
}

#[test]
fn a_search_by_degree_agrees_with_the_verifier_and_the_densities() {
    let factors = Factors::default();
    for density in densities(70).unwrap() {
        let n = density.degree;
        let verdicts =
            (1..=n / 2).map(|s| (s, BinaryPolynomial::new(&[n, s, 0]).unwrap().verify()));
        let (counts, wanted): (Vec<u64>, Vec<_>) = verdicts
            .filter(|pair| pair.1.status.has_primitive_factor())
            .map(|(s, verdict)| (2 - u64::from(2 * s == n), verdict))
            .unzip();
        assert!(
            of_degree(n, true, &factors, |_, _| {}).unwrap().map(|found| found.verdict).eq(wanted)
        );
        assert_eq!(
            (Some(counts.iter().sum()), counts.is_empty()),
            (density.almost_primitive, n == 12)
        );
    }
    let mut large = of_degree(1500, true, &factors, |_, _| {}).unwrap();
    assert!(large.any(|found| found.verdict.primitivity_unknown
        && found.verdict.status == Status::AlmostIrreducible));
}

/// Brent reports this up to degree 2000.
#[test]
#[ignore = "it takes minutes"]
fn each_degree_but_12_has_an_almost_primitive_trinomial() {
    let factors = Factors::default();
    let has_none = |&n: &usize| {
        !of_degree(n, true, &factors, |_, _| {})
            .unwrap()
            .any(|found| found.verdict.status.has_primitive_factor())
    };
    assert_eq!((2..=2000).filter(has_none).collect::<Vec<_>>(), [12]);
}
