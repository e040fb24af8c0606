//! `each` gives the values of `new`, and says where an argument is bad.

use crate::case::Argument;
use crate::range::{Words, arguments};
use crate::subject::{Filled, entries, filled};
use rand::{RngExt, SeedableRng};
use rand_trinomial::distr::{self, *};
use rand_trinomial::{FastRng, Kernel};

/// The values of an entry's `each`, with one text of arguments for each value. It is `None` if there is no `each`.
#[allow(unused_variables, reason = "some entries have no `each`")]
fn each(key: (&str, bool), rows: &[String], rng: &mut FastRng) -> Option<Result<Vec<u64>, String>> {
    macro_rules! find {
        ($name:expr, ($($argument:ident: $kind:ty),*) -> $value:ty, $new:expr, [], $($rest:tt)*) => {};
        ($name:expr, ($($argument:ident: $kind:ty),*) -> $value:ty, $new:expr, [$each:expr], $($rest:tt)*) => {
            if key == ($name, size_of::<F>() == 4) {
                let mut words: Vec<_> = rows.iter().map(|row| row.split_whitespace()).collect();
                $(let $argument = &words.iter_mut().map(<$kind as Argument>::take).collect::<Vec<_>>();)*
                let values = $each.map(|each| filled::<<$value as Filled>::Place>(&each, rng, rows.len()));
                return Some(values.map_err(|error| error.to_string()));
            }
        };
    }
    {
        type F = f64;
        table!(find);
    }
    type F = f32;
    table!(find);
    None
}

#[test]
fn each_value_is_that_of_new() {
    let rng = &mut FastRng::seed_from_u64(1);
    for entry in entries()
        .iter()
        .filter(|entry| each((entry.name, entry.is_f32), &[], &mut rng.clone()).is_some())
        .collect::<Vec<_>>()
    {
        let key = (entry.name, entry.is_f32);
        let (good, bad): (Vec<_>, Vec<_>) =
            (0..12_000).map(|_| arguments(rng, entry)).partition(|row| (entry.new)(row).is_ok());
        let cases: Vec<String> = entry.cases().map(|case| case.arguments.into()).collect();
        // Wild rows, mixed cases, each case alone, and one case with a few others take different paths.
        let mut runs = vec![
            good.clone(),
            good[..5].to_vec(),
            cases.iter().cycle().take(5000).cloned().collect(),
        ];
        for case in &cases {
            for share in [0.0, 0.05, 0.22] {
                let row = |_| {
                    if rng.random_bool(share) {
                        cases[rng.random_range(..cases.len())].clone()
                    } else {
                        case.clone()
                    }
                };
                runs.push((0..1500).map(row).collect());
            }
        }
        // The last argument varies alone.
        let others = cases[0].rsplit_once(' ').map_or("", |parts| parts.0);
        let varied = good.iter().map(|row| format!("{others} {}", row.rsplit(' ').next().unwrap()));
        runs.push(varied.filter(|row| (entry.new)(row).is_ok()).collect());
        for rows in runs {
            let start = FastRng::seed_from_u64(rng.random());
            let mut twin = start.clone();
            let singly: Vec<u64> = rows
                .iter()
                .flat_map(|row| (entry.new)(row).unwrap().singly(&mut twin, 1))
                .collect();
            for kernel in Kernel::available() {
                let mut rng = start.clone().with_kernel(kernel);
                let values = each(key, &rows, &mut rng).unwrap().unwrap();
                let wrong = values.iter().zip(&singly).position(|(ours, right)| ours != right);
                assert!(
                    wrong.is_none() && rng == twin,
                    "{key:?} on {kernel}: {:?}",
                    wrong.map(|at| &rows[at])
                );
            }
        }
        for row in
            bad.iter().filter(|row| entry.name != "Poisson" || row.parse() != Ok(0.0)).take(40)
        {
            let mut rows = vec![cases[0].clone(); [3, 1200][rng.random_range(0..2)]];
            let at = rng.random_range(..rows.len());
            rows[at] = row.clone();
            let cause = (entry.new)(row).err().unwrap();
            assert_eq!(each(key, &rows, rng), Some(Err(format!("at index {at}, {cause}"))));
        }
    }
}

/// Single draws, fills and `each` search in different ways. This looks at the words where a count changes.
#[test]
fn small_counts_change_at_the_words_where_single_draws_do() {
    fn check<T: Copy + Default + PartialOrd>(
        counts: impl Distribution<T> + Sampler<T>,
        each: impl Sampler<T>,
    ) {
        let mut words = Vec::new();
        let mut start = 0;
        for _ in 0..9 {
            let (at, mut end) = (|word| counts.sample(&mut Words(vec![word], 0)), u64::MAX);
            let count = at(start);
            while end - start > 1 {
                let middle = start.midpoint(end);
                if at(middle) > count { end = middle } else { start = middle }
            }
            words.extend((0..56).flat_map(|bits| {
                [start.saturating_sub((1 << bits) - 1), end.saturating_add((1 << bits) - 1)]
            }));
            start = end;
        }
        let (mut in_bulk, mut by_each) =
            (vec![T::default(); words.len()], vec![T::default(); words.len()]);
        counts.fill(&mut Words(words.clone(), 0), &mut in_bulk);
        each.fill(&mut Words(words.clone(), 0), &mut by_each);
        assert!(
            in_bulk == by_each
                && counts.sample_iter(Words(words, 0)).take(in_bulk.len()).eq(in_bulk)
        );
    }
    let rng = &mut FastRng::seed_from_u64(2);
    for round in 0..1500 {
        let mean = if round % 2 == 0 {
            rng.random_range(-25.0..2.4f64).exp()
        } else {
            rng.random_range(0.5..1.0)
        };
        check(Poisson::new(mean).unwrap(), Poisson::each(mean).unwrap());
        let n = (2.0 * mean).ceil() as u64 + [0, 1, 5, 1 << 40][round / 2 % 4];
        check(
            Binomial::new(n, mean / n as f64).unwrap(),
            Binomial::each(n, mean / n as f64).unwrap(),
        );
    }
}

#[test]
fn any_argument_may_be_one_number() {
    let (means, mut rng) =
        ((0..2000).map(f64::from).collect::<Vec<_>>(), FastRng::seed_from_u64(1));
    let mut twin = rng.clone();
    let singly: Vec<_> = means
        .iter()
        .map(|&mean| Normal::new(mean, 2.0).unwrap().sample(&mut twin).to_bits())
        .collect();
    assert_eq!(filled(&Normal::each(&means, 2.0).unwrap(), &mut rng, 2000), singly);
    assert_eq!(
        filled(&Binomial::each(10, 0.3).unwrap(), &mut rng, 77),
        filled(&Binomial::new(10, 0.3).unwrap(), &mut twin, 77)
    );
    assert_eq!(filled(&Poisson::each(&[0.0; 50]).unwrap(), &mut rng, 50), [0; 50]);
    twin.advance(50);
    assert_eq!(rng, twin);
}

#[test]
fn integers_and_coins() {
    let [mut rng, mut twin] = [(); 2].map(|()| FastRng::seed_from_u64(1));
    for least in [1, 1 << 33] {
        let highs: Vec<u64> = (0..700).map(|k| least + k * k).collect();
        let singly: Vec<_> =
            highs.iter().map(|&high| Uniform::new(0, high).unwrap().sample(&mut twin)).collect();
        assert_eq!(filled(&Uniform::each(0, &highs).unwrap(), &mut rng, 700), singly);
    }
    assert_eq!(Uniform::each(0, &[5, 1u64 << 40]).unwrap_err(), EachError::Words { index: 1 });
    let (chances, mut tosses) =
        ((0..=700).map(|k| f64::from(k) / 700.0).collect::<Vec<_>>(), [false; 701]);
    Bernoulli::each(&chances).unwrap().fill(&mut rng, &mut tosses);
    assert!(tosses.into_iter().eq(chances.iter().map(|&p| twin.random_bool(p))));
    assert!(Bernoulli::each(&[0.5, 1.5]).unwrap_err().to_string().starts_with("at index 1, p is"));
}

#[test]
fn unequal_lengths_are_named() {
    let error = Gamma::each(&[1.0; 3], &[1.0; 4]).unwrap_err();
    assert_eq!(error.to_string(), "`shape` has 3 items, but `scale` has 4");
}

#[test]
#[should_panic = "`out` has 2 places, but there are parameters for 3 values"]
fn an_out_of_another_length_is_named() {
    Poisson::each(&[1.0; 3]).unwrap().fill(&mut FastRng::seed_from_u64(1), &mut [0.0; 2]);
}

#[cfg(feature = "rayon")]
#[test]
fn any_number_of_threads() {
    let means: Vec<f64> = (0..300_001).map(|k| f64::from(k % 1000) / 50.0).collect();
    crate::agreement::check_threads(&Poisson::each(&means).unwrap(), means.len());
    crate::agreement::check_threads(&&Normal::each(1.0, &means).unwrap(), means.len());
}
