//! The generators as `docs/definitions.md` defines them, a term at a time. It shares no code
//! with the library.

use rand_trinomial::params::BinarySet;

const GAMMA: u64 = 0x9E37_79B9_7F4A_7C15;

pub fn scramble(word: u64) -> u64 {
    let word = word.wrapping_mul(0xD134_2543_DE82_EF95).swap_bytes().wrapping_mul(GAMMA);
    word.swap_bytes().wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

/// Word j of a seed's expansion.
pub fn expansion(seed: [u64; 4], n: usize, s: usize) -> impl Fn(usize) -> u64 {
    let mut key = seed;
    for step in 0..12 {
        let constant =
            ((n as u64) << 32 | s as u64).wrapping_add(GAMMA.wrapping_mul(step as u64 + 1));
        key[step % 4] = scramble(
            key[step % 4].wrapping_add(key[(step + 3) % 4].rotate_left(32)).wrapping_add(constant),
        );
    }
    move |j| scramble(key[j % 4].wrapping_add(GAMMA.wrapping_mul(j as u64)))
}

/// The first words of the family with this name, as in a saved state.
pub fn words(family: &str, set: &BinarySet, seed: [u64; 4], count: usize) -> Vec<u64> {
    if family == "fast" {
        let terms = words("lagged-xor-32", set, seed, 16 * count.div_ceil(8));
        let lanes = terms.chunks(16).flat_map(|row| {
            [0, 8, 16, 24].map(|shift| std::array::from_fn(|k| (row[k] >> shift) as u8))
        });
        let lanes = lanes.map(|lane| u128::from_le_bytes(aes_round(aes_round(lane))));
        return lanes.flat_map(|lane| [lane as u64, (lane >> 64) as u64]).take(count).collect();
    }
    let (n, s) = (set.degree(), set.s());
    let width = family.rsplit('-').next().unwrap().parse().unwrap_or(1);
    let mask = u64::MAX >> (64 - width);
    let sign = [("add", 1), ("sub", u64::MAX)]
        .into_iter()
        .find(|(name, _)| family.contains(name))
        .map(|(_, sign)| sign);
    let add = |a: u64, b: u64| if sign.is_some() { a.wrapping_add(b) & mask } else { a ^ b };
    let small = match sign {
        Some(sign) => lift(set, sign),
        None => (0..=set.increment()).map(|i| u64::from(set.small_factor().contains(&i))).collect(),
    };
    let length = n.max(if width == 1 { 64 * count } else { count });
    let annihilated = |mut terms: Vec<u64>| -> Vec<u64> {
        for k in 0..length + small.len() - 1 - n {
            terms.push(add(terms[k], terms[k + s].wrapping_mul(sign.unwrap_or(1))));
        }
        terms
            .windows(small.len())
            .map(|terms| {
                terms.iter().zip(&small).fold(0, |sum, (u, c)| add(sum, u.wrapping_mul(*c)))
            })
            .collect()
    };
    let word = expansion(seed, n, s);
    let mut start: Vec<u64> =
        (0..n).map(|k| word(k * width / 64) >> (k * width % 64) & mask).collect();
    let mut terms = annihilated(start.clone());
    let stuck =
        terms.iter().fold(if sign.is_some() { 1 } else { mask }, |stuck, term| stuck & !term);
    if stuck != 0 {
        start[0] ^= stuck;
        terms = annihilated(start);
    }
    if width == 1 {
        terms = terms
            .chunks(64)
            .map(|bits| bits.iter().rev().fold(0, |word, bit| word << 1 | bit))
            .collect();
    }
    terms
        .into_iter()
        .take(count)
        .map(|word| if family == "scrambled" { scramble(word) } else { word })
        .collect()
}

/// The monic factor of x^n − sign·x^s − 1 mod 2^64 that is S mod 2, by trying each correction.
fn lift(set: &BinarySet, sign: u64) -> Vec<u64> {
    let delta = set.increment();
    // Bit `bit` of each coefficient of the trinomial's remainder.
    let error = |small: &[u64], bit: usize| {
        let mut rest = vec![0u64; set.degree() + 1];
        (rest[set.degree()], rest[set.s()], rest[0]) = (1, sign.wrapping_neg(), u64::MAX);
        for top in (delta..rest.len()).rev() {
            let factor = rest[top];
            for (sum, coefficient) in rest[top - delta..].iter_mut().zip(small) {
                *sum = sum.wrapping_sub(factor.wrapping_mul(*coefficient));
            }
        }
        rest[..delta].iter().fold(0, |bits, coefficient| bits << 1 | coefficient >> bit & 1)
    };
    let mut small: Vec<u64> =
        (0..=delta).map(|i| u64::from(set.small_factor().contains(&i))).collect();
    let corrected = |small: &[u64], subset: usize, bit: usize| -> Vec<u64> {
        small.iter().enumerate().map(|(i, c)| c | ((subset >> i) as u64 & 1) << bit).collect()
    };
    // Each correction's effect is linear, and the same at every bit.
    let effects: Vec<u64> =
        (0..delta).map(|i| error(&corrected(&small, 1 << i, 1), 1) ^ error(&small, 1)).collect();
    let mut sums = vec![0];
    for effect in effects {
        sums.extend(sums.clone().iter().map(|sum| sum ^ effect));
    }
    for bit in 1..64 {
        let wrong = error(&small, bit);
        small = corrected(&small, sums.iter().position(|&sum| sum == wrong).unwrap(), bit);
    }
    small
}

/// The product in AES's field.
fn times(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |sum: u8, bit| sum << 1 ^ ((sum >> 7) * 0x1B) ^ ((b >> bit & 1) * a))
}

/// SubBytes, ShiftRows and MixColumns, as FIPS 197 states them.
fn aes_round(state: [u8; 16]) -> [u8; 16] {
    static S_BOX: std::sync::LazyLock<[u8; 256]> = std::sync::LazyLock::new(|| {
        std::array::from_fn(|byte| {
            let inverse = (0..=255).find(|&other| times(byte as u8, other) == 1).unwrap_or(0);
            (0..5).fold(0x63, |sum, turn| sum ^ inverse.rotate_left(turn))
        })
    });
    let shifted =
        |row: usize, column: usize| S_BOX[usize::from(state[row + 4 * ((column + row) % 4)])];
    std::array::from_fn(|at| {
        (0..4).fold(0, |sum, k| sum ^ times([2, 3, 1, 1][k], shifted((at + k) % 4, at / 4)))
    })
}
