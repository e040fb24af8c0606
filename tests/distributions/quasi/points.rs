//! The points follow the manual's definition, and lack the faults that other libraries have had.

use rand::Rng;
use rand_trinomial::distr::{multi::MultivariateNormal, *};
use rand_trinomial::{Keyed, Sobol, quasi::QuasiError};

/// One coordinate, digit by digit, from the table's text. `scramble` is a seed and a replicate.
fn model(dimension: usize, index: u64, scramble: (u64, u64)) -> u64 {
    let mut m = vec![1u128; 64];
    if dimension > 0 {
        let line = include_str!("../../../params/joe-kuo/new-joe-kuo-6.21201")
            .lines()
            .nth(dimension)
            .unwrap();
        let row: Vec<u128> = line.split_whitespace().map(|field| field.parse().unwrap()).collect();
        let (s, a) = (row[1] as usize, row[2]);
        m[..s].copy_from_slice(&row[3..]);
        for k in s..64 {
            m[k] = (1..s).fold(m[k - s] ^ m[k - s] << s, |sum, j| {
                sum ^ ((a >> (s - 1 - j) & 1) * (m[k - j] << j))
            });
        }
    }
    let plain = (0..64)
        .filter(|k| (index ^ index >> 1) >> k & 1 == 1)
        .fold(0, |sum, k| sum ^ (m[k] << (63 - k)) as u64);
    let mut rng = Keyed::new(scramble.0, &[0x53_6F62_6F6C]).rng(dimension as u64, scramble.1);
    let words: Vec<u64> = (0..65).map(|_| rng.next_u64()).collect();
    let digit = |word: u64, at: usize| word >> (63 - at) & 1;
    (0..64).fold(0, |word, row| {
        let earlier = (0..row)
            .map(|column| digit(words[1 + column], row - column - 1) & digit(plain, column));
        word << 1 | (digit(words[0], row) + digit(plain, row) + earlier.sum::<u64>()) & 1
    })
}

#[test]
fn any_point_follows_the_definition_at_once() {
    for (dimensions, seed, replicate) in [(1, 0, 0), (9, 0, 0), (21_201, u64::MAX, 3)] {
        let (sobol, mut words) =
            (Sobol::replicate(dimensions, seed, replicate).unwrap(), vec![0; 4 * dimensions]);
        for first in
            [0, (1 << 30) - 2, (1 << 32) - 2, 0x1234_5678_9ABC_DEF1, (1 << 63) - 1, u64::MAX - 3]
        {
            sobol.fill_u64(first, &mut words).unwrap();
            for (at, dimension) in
                (0..4).flat_map(|at| [0, dimensions / 2, dimensions - 1].map(|own| (at, own)))
            {
                assert_eq!(
                    words[at * dimensions + dimension],
                    model(dimension, first + at as u64, (seed, replicate))
                );
            }
        }
    }
}

#[test]
fn each_of_a_power_of_two_of_points_has_a_cell_of_its_own() {
    let mut words = vec![0; 300 * 1024];
    Sobol::new(300, 1).unwrap().fill_u64(5 << 10, &mut words).unwrap();
    let is_even = |cell: &dyn Fn(&[u64]) -> u64| {
        let mut cells: Vec<u64> = words.chunks(300).map(cell).collect();
        cells.sort();
        cells.into_iter().eq(0..1024)
    };
    assert!((0..300).all(|at| is_even(&|point| point[at] >> 54)));
    assert!((1..10).all(|bits| is_even(
        &|point| (point[0] >> (64 - bits)) << (10 - bits) | point[1] >> (54 + bits)
    )));
}

#[test]
fn the_least_and_the_greatest_word_are_inside_the_cube() {
    let sobol = Sobol::new(1, 5).unwrap();
    let word = |index| {
        let mut word = [0];
        sobol.fill_u64(index, &mut word).map(|()| word[0]).unwrap()
    };
    for (wanted, sign) in [(0, -1.0), (u64::MAX, 1.0)] {
        // Direction number k is the only one from k on that changes digit k. Its point is number 2^(k + 1) − 1.
        let index = (0..64).fold(0, |index, k| {
            if (word(index) ^ wanted) >> (63 - k) & 1 == 1 {
                index ^ u64::MAX >> (63 - k)
            } else {
                index
            }
        });
        assert_eq!(word(index), wanted);
        let (mut wide, mut narrow, mut normal) = ([0.0], [0.0], [0.0f64]);
        sobol.fill_f64(index, &mut wide).unwrap();
        sobol.fill_f32(index, &mut narrow).unwrap();
        sobol.fill(&StandardNormal.inverted(), index, &mut normal).unwrap();
        assert_eq!(
            [wide[0], narrow[0].into()],
            [53, 24].map(|bits| 0.5 + sign * (0.5 - 0.5f64.powi(bits)))
        );
        assert!((normal[0] - sign * 8.209_536).abs() < 1e-5);
    }
}

#[test]
fn a_value_is_the_quantile_of_its_coordinate() {
    let (sobol, gamma, len) = (Sobol::new(6, 2).unwrap(), Gamma::new(2.5, 1.0).unwrap(), 6 * 333);
    let (mut ps, mut values, mut column) = (vec![0.0; len], vec![0.0; len], vec![0.0; 333]);
    sobol.fill_f64(9, &mut ps).unwrap();
    sobol.fill(&gamma.inverted(), 9, &mut values).unwrap();
    assert!(ps.iter().map(|&p| gamma.inverse_cdf(p)).eq(values.iter().copied()));
    sobol.fill_dimension(4, &gamma.inverted(), 9, &mut column).unwrap();
    assert!(values[4..].iter().step_by(6).eq(&column));
    let pairs = MultivariateNormal::new(&[0.0; 2], &[1.0, 0.0, 0.0, 1.0]).unwrap().inverted();
    sobol.fill(&pairs, 9, &mut values).unwrap();
    assert!(ps.iter().map(|&p| StandardNormal.inverse_cdf(p)).eq(values));
}

#[cfg(feature = "rayon")]
#[test]
fn threads_change_no_value() {
    let (sobol, len) = (Sobol::new(7, 2).unwrap(), 7 * 30_001);
    let means: Vec<f64> = (0..len).map(|at| at as f64).collect();
    let each = Normal::each(&means, 1.0).unwrap().inverted();
    let [mut alone, mut together] =
        [(); 2].map(|()| (vec![0.0; len], vec![0.0; len], vec![0.0; len]));
    sobol
        .fill_f64(3, &mut alone.0)
        .and(sobol.fill_f32(3, &mut alone.1))
        .and(sobol.fill(&each, 3, &mut alone.2))
        .unwrap();
    rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap().install(|| {
        sobol.par_fill_f64(3, &mut together.0).and(sobol.par_fill_f32(3, &mut together.1)).unwrap();
        sobol.par_fill(&each, 3, &mut together.2).unwrap();
        assert_eq!(
            sobol.par_fill_f64(u64::MAX - 30_000 + 1, &mut together.0),
            Err(QuasiError::PastTheEnd)
        );
    });
    assert!(alone == together);
}

#[test]
fn bad_input_is_named_and_changes_nothing() {
    let (sobol, mut out, normal) = (Sobol::new(3, 0).unwrap(), [0.0; 6], StandardNormal.inverted());
    let pairs = MultivariateNormal::new(&[0.0; 2], &[1.0, 0.0, 0.0, 1.0]).unwrap().inverted();
    for (result, cause) in [
        (Sobol::new(0, 0).map(drop), "from 1 to 21201 dimensions, not 0"),
        (Sobol::unscrambled(21_202).map(drop), "not 21202"),
        (sobol.fill_f64(0, &mut out[..5]), "5 elements are no whole number"),
        (sobol.fill(&normal, 0, &mut out[..4]), "4 elements"),
        (sobol.fill_f64(u64::MAX, &mut out), "2^64 - 1"),
        (sobol.fill_dimension(3, &normal, 0, &mut out), "no dimension 3"),
        (sobol.fill(&pairs, 0, &mut out), "do not fit"),
        (sobol.fill(&Exp::each(&[1.0; 3]).unwrap().inverted(), 0, &mut out), "another number"),
    ] {
        assert!(result.clone().unwrap_err().to_string().contains(cause), "{result:?}");
    }
    assert_eq!((out, sobol.fill_f64(u64::MAX, &mut [])), ([0.0; 6], Ok::<_, QuasiError>(())));
}
