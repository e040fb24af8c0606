//! The bounds that make each method exact, checked against other arithmetic.

use super::chi_square::p_values;
use super::exact;
use crate::sample::distr::method::counts::cubic::Cubic;
use crate::sample::distr::method::counts::process::{Arrivals, Process, Trials};
use crate::sample::distr::method::counts::tails::{Exact, Tails, normal_tail};
use crate::sample::distr::method::counts::urn::Urn;
use crate::sample::distr::method::gamma::unit::CubedNormal;
use crate::sample::distr::method::rejection::power_law::PowerLaw;
use crate::sample::distr::method::rejection::truncated::Truncated;
use crate::sample::distr::method::rejection::{self, COIN_STEP, Proposal, REJECTED};
use crate::sample::ziggurat;
use crate::testing::{rng, words};
use rand::{Rng, RngExt};
use statrs::distribution::{Binomial, ContinuousCDF, DiscreteCDF, Normal, Poisson};
use std::vec::Vec;

/// Poisson's and binomial distributions, densely at the small means where the cubic is worst.
/// Each comes with the tails at and above a count, from `statrs`.
fn large_counts() -> impl Iterator<Item = (Cubic, Exact, impl Fn(u64) -> [f64; 2])> {
    let mut rng = rng(1);
    (0..900).map(move |round| {
        let mean = 12.001 * [1.5f64, 10.0, 300.0][round % 3].powf(rng.random());
        let p = [0.0, 0.5, rng.random_range(0.01..0.5)][round / 3 % 3];
        let n = (mean / p).ceil() as u64;
        let tails = move |k| match p {
            0.0 => Poisson::new(mean).map(|exact| [exact.cdf(k), exact.sf(k)]).unwrap(),
            _ => Binomial::new(p, n).map(|exact| [exact.cdf(k), exact.sf(k)]).unwrap(),
        };
        match p {
            0.0 => (Arrivals(mean).cubic(), Arrivals(mean).exact(), tails),
            _ => (Trials { n, p }.cubic(), Trials { n, p }.exact(), tails),
        }
    })
}

/// The counts change at the normals that `statrs` gives, and the cubic is within its bound there.
#[test]
fn a_large_count_is_the_quantile_of_its_normal() {
    let mut tightest = 0f64;
    for (cubic, exact, tails) in large_counts() {
        let whole = exact.whole();
        for count in (0..2 * whole + 80).step_by(whole.isqrt() as usize / 8 + 1) {
            let [at_most, above] = tails(count);
            let z = Normal::standard().inverse_cdf(at_most.min(above)) * (above - at_most).signum();
            if z.abs() > 12.6 {
                continue;
            }
            let (offset, (estimate, error)) = (count as f64 - whole as f64, cubic.estimate(z));
            if error < 0.5 {
                tightest = tightest.max((estimate - offset - 0.5).abs() / error);
                assert!(tightest < 1.0, "{cubic:?} at {count}: {tightest}");
            }
            for (z, offset) in [(z - 1e-8, offset), (z + 1e-8, offset + 1.0)] {
                assert!(cubic.screen(z).is_nan(), "{cubic:?} at {count}");
                assert_eq!(cubic.settle(&exact, z), offset, "{cubic:?} at {count}");
            }
        }
        // No count lies outside the support, where there is no change to check.
        let last = exact.last() as f64;
        for count in (-1260..1260).map(|k| whole as f64 + cubic.screen(f64::from(k) / 100.0)) {
            assert!(count.is_nan() || (0.0..=last).contains(&count), "{cubic:?}");
        }
    }
    assert!(tightest > 0.4, "{tightest}");
}

#[test]
fn the_normal_tail_is_that_of_libm() {
    for z in (0..1300).map(|k| f64::from(k) / 100.0) {
        assert!((normal_tail(z) / (libm::erfc(z / 2f64.sqrt()) / 2.0) - 1.0).abs() < 1e-13, "{z}");
    }
}

/// Returns the share of the words that are accepted.
fn check_screen<P: Proposal>(proposal: &P, words: &[u64]) -> f64 {
    let chance_of = |&word: &u64| {
        let x = proposal.standard(word);
        let ((value, probability), screened, coin) =
            (proposal.exact(x), proposal.screen(word, x), P::coin(word));
        assert!(probability <= 1.0 + 2e-15, "word {word}");
        match screened {
            REJECTED => assert!(coin >= probability, "word {word}"),
            _ if screened.is_nan() => {}
            _ => {
                assert!(screened == value && coin + COIN_STEP <= probability + 2e-15, "word {word}")
            }
        }
        probability
    };
    words.iter().map(chance_of).sum::<f64>() / words.len() as f64
}

#[test]
fn a_screen_never_contradicts_the_exact_test() {
    let words = words(&mut rng(2), 20_000);
    for shape in [1.0, 1.01, 2.0, 30.0, 1e5, 1e300] {
        assert!(check_screen(&CubedNormal::new(shape), &words) > 0.94);
    }
    for (n, s) in [2.0, 30.0, 1e9]
        .into_iter()
        .flat_map(|n| [0.0, 1e-3, 0.3, 1.0, 2.0, 3.5, 9.0].map(|s| (n, s)))
    {
        assert!(check_screen(&PowerLaw::new(n, s), &words) > 0.98, "{n}, {s}");
    }
    let starts = [-2.5, -2.4, -1.0, -1e-9, 0.0, 0.3, 1.0, 5.0, 1e3];
    let widths: Vec<f64> =
        (-12..8).map(|k| 1.5f64.powi(k)).chain([2.49, 2.5, f64::INFINITY]).collect();
    for (low, width) in starts.iter().flat_map(|&low| widths.iter().map(move |width| (low, width)))
    {
        let accepted = check_screen(&Truncated::new(0.0, 1.0, low, low + width), &words[..4000]);
        assert!(accepted > 1.0 / 2.1, "from {low}, width {width}: {accepted}");
    }
}

#[test]
fn the_chance_of_a_gamma_is_marsaglia_and_tsangs() {
    for (shape, word) in [1f64, 3.0, 500.0, 1e4].into_iter().cycle().zip(words(&mut rng(3), 20_000))
    {
        let (d, z) = (shape - 1.0 / 3.0, ziggurat::value::<ziggurat::Normal>(word));
        let v = (1.0 + z / (9.0 * d).sqrt()).powi(3);
        let exact = if v > 0.0 { (0.5 * z * z + d - d * v + d * v.ln()).exp() } else { 0.0 };
        assert!(
            (CubedNormal::new(shape).exact(z).1 - exact).abs() < 2e-15 * shape + 1e-13,
            "shape {shape}, z {z}"
        );
    }
}

/// The values of only those words whose first attempt fails. They are too few to show a fault
/// in a plain sample, and must follow the whole distribution.
#[test]
fn rejected_words_fit_on_their_own() {
    fn check(proposal: impl Proposal, cdf: exact::Cdf) {
        let mut rng = rng(4);
        let is_rejected =
            |&word: &u64| rejection::settle(&proposal, word, proposal.standard(word)) == REJECTED;
        let p = p_values(300_000, &cdf, |out| {
            let words = core::iter::repeat_with(|| rng.next_u64()).filter(is_rejected);
            out.iter_mut()
                .zip(words)
                .for_each(|(out, word)| *out = rejection::value(&proposal, word));
        });
        assert!(p[0] > 1e-4 && p[1] > 1e-4, "{p:?}");
    }
    check(CubedNormal::new(1.2), exact::gamma(1.2, 1.0));
    for (low, high) in [(-0.5, 3.0), (-1.0, 1.0), (1.0, 3.0)] {
        check(Truncated::new(0.0, 1.0, low, high), exact::truncated(low, high));
    }
}

/// The exact tails are sums in other arithmetic. The counts change at their normals, and the cubic
/// is within its bound there.
#[test]
fn a_large_hypergeometric_count_is_the_quantile_of_its_normal() {
    let (mut rng, mut tightest) = (rng(5), 0f64);
    for round in 0..3000 {
        let mean = 12.001 * [1.3f64, 10.0, 100.0][round % 3].powf(rng.random());
        let [marks, draws] = [(); 2].map(|()| {
            [0.5, rng.random_range(0.1..0.5), 0.5 * 1e-4f64.powf(rng.random())]
                [rng.random_range(0..3)]
        });
        let all = 2 * (mean / marks / draws / 2.0).ceil() as u64;
        let urn = Urn {
            all,
            marked: (marks * all as f64).ceil() as u64,
            drawn: (draws * all as f64).ceil() as u64,
        };
        let ((whole, fraction), last) = (urn.mean(), urn.last().min(3 * mean as u64 + 100));
        let (cubic, mut logs) = (urn.cubic(fraction), std::vec![0.0]);
        for k in 0..last {
            let (up, down) = (
                (urn.marked - k) as f64 * (urn.drawn - k) as f64,
                (k + 1) as f64 * (all - urn.marked - urn.drawn + k + 1) as f64,
            );
            logs.push(logs[k as usize] + (up / down).ln());
        }
        let terms: Vec<f64> = logs.iter().map(|log| (log - logs[whole as usize]).exp()).collect();
        for count in (0..last as usize).step_by(whole.isqrt() as usize / 4 + 1) {
            let (at_most, above) =
                (terms[..=count].iter().sum::<f64>(), terms[count + 1..].iter().sum::<f64>());
            let z = Normal::standard().inverse_cdf(at_most.min(above) / (at_most + above))
                * (above - at_most).signum();
            if z.abs() > 12.6 {
                continue;
            }
            let (offset, (estimate, error)) = (count as f64 - whole as f64, cubic.estimate(z));
            if error < 0.5 {
                tightest = tightest.max((estimate - offset - 0.5).abs() / error);
            }
            for (z, offset) in [(z - 1e-8, offset), (z + 1e-8, offset + 1.0)] {
                assert!(cubic.screen(z).is_nan(), "{urn:?} at {count}: {tightest}");
                assert_eq!(cubic.settle(&urn, z), offset, "{urn:?} at {count}");
            }
        }
        for count in (-1260..1260).map(|k| whole as f64 + cubic.screen(f64::from(k) / 100.0)) {
            assert!(count.is_nan() || (0.0..=urn.last() as f64).contains(&count), "{urn:?}");
        }
    }
    assert!((0.3..0.9).contains(&tightest), "{tightest}");
}

#[test]
fn an_urn_has_the_cumulants_of_its_probabilities() {
    let urn = Urn { all: 80, marked: 30, drawn: 35 };
    let mut terms = std::vec![1.0];
    for k in 0..30 {
        terms.push(terms[k] * ((30 - k) * (35 - k)) as f64 / ((k + 1) * (16 + k)) as f64);
    }
    let [second, third, fourth] = [2, 3, 4].map(|power| {
        let moments = terms.iter().zip(0..).map(|(term, k)| term * (k as f64 - 13.125).powi(power));
        moments.sum::<f64>() / terms.iter().sum::<f64>()
    });
    let expected =
        Cubic::from_cumulants(0.125, second, third / second, fourth / second - 3.0 * second);
    for z in [-2.0, 0.5, 3.0] {
        assert!((urn.cubic(0.125).estimate(z).0 - expected.estimate(z).0).abs() < 1e-12, "{z}");
    }
}
