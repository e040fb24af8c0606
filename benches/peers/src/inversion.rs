//! Quantiles and tables, beside SciPy and `statrs`.

use crate::case::Cases;
use crate::rows::Row;
use rand::{RngExt, SeedableRng};
use rand_trinomial::FastRng;
use rand_trinomial::distr::{self, InverseCdf, Sampler, Tabulated};
use statrs::distribution::{self as theirs, ContinuousCDF, DiscreteCDF};
use std::hint::black_box;

/// `scipy_peer.py` has the same number.
const VALUES: usize = 16_384;

/// Numbers that are spread evenly over the logarithms from `low` to `high`.
fn spread(low: f64, high: f64, seed: u64) -> &'static [f64] {
    FastRng::seed_from_u64(seed)
        .random_iter()
        .take(VALUES)
        .map(|u| low * (high / low).powf(u))
        .collect::<Vec<_>>()
        .leak()
}

/// Sets each word to the bits of a probability's quantile.
type Quantiles = Box<dyn Fn(&[f64], &mut [u64])>;

fn row(work: &str, peer: &str, target: f64) -> Row {
    Row { peer: peer.into(), ..Row::beside(work, work, Some(target)) }
}

pub fn add(cases: &mut Cases, rows: &mut Vec<Row>) {
    macro_rules! fill {
        ($work:expr, $peer:expr, $target:expr, $sampler:expr) => {{
            let mut rng = FastRng::seed_from_u64(1);
            cases.add($work, "FastRng", VALUES, move |out| {
                $sampler.fill(&mut rng, bytemuck::cast_slice_mut(out))
            });
            rows.push(row($work, $peer, $target));
        }};
    }
    let (shapes, others, means, ps) =
        (spread(0.5, 20.0, 1), spread(0.5, 20.0, 2), spread(0.1, 1000.0, 3), spread(0.01, 0.99, 4));
    let normal = distr::Normal::new(0.0, 1.0).expect("it is valid").inverted();
    fill!("inverted normals", "SciPy", 5.0, normal);
    fill!(
        "inverted each gamma",
        "SciPy",
        4.0,
        distr::Gamma::each(shapes, 1.0).expect("they are valid").inverted()
    );
    fill!(
        "inverted each beta",
        "SciPy",
        3.0,
        distr::Beta::each(shapes, others).expect("they are valid").inverted()
    );
    fill!(
        "inverted each Poisson",
        "SciPy",
        50.0,
        distr::Poisson::each(means).expect("they are valid").inverted()
    );
    fill!(
        "inverted each binomial",
        "SciPy",
        30.0,
        distr::Binomial::each(100, ps).expect("they are valid").inverted()
    );
    let gamma = |x: f64| x.powf(1.5) * (-x).exp();
    let table = Tabulated::from_density(gamma, &[0.0, f64::INFINITY]).expect("it is a density");
    fill!("inverted by a table", "SciPy", 5.0, table);
    cases.add("inverted: a table's set-up", "FastRng", 1, move |_| {
        drop(black_box(Tabulated::from_density(gamma, &[0.0, f64::INFINITY])))
    });
    rows.push(row("inverted: a table's set-up", "SciPy", 2.0));

    let ps: &[f64] =
        FastRng::seed_from_u64(5).sample_iter(distr::Open01).take(1024).collect::<Vec<_>>().leak();
    let mut each_p = |work: &str, who: &str, quantile: Quantiles| {
        cases.add(work, who, ps.len(), move |out| quantile(ps, out))
    };
    macro_rules! looped {
        ($distribution:expr) => {{
            let distribution = black_box($distribution.expect("they are valid"));
            Box::new(move |ps, out| {
                out.iter_mut().zip(ps).for_each(|(out, &p)| {
                    *out = black_box(bytemuck::cast(distribution.inverse_cdf(p)))
                })
            })
        }};
    }
    each_p("inverted normals", "statrs", looped!(theirs::Normal::new(0.0, 1.0)));
    rows.push(row("inverted normals", "statrs", 8.0));
    macro_rules! singles {
        ($($ours:ident $arguments:tt beside $peer:ident $its:tt,)*) => {$(
            let work = concat!("one inverse_cdf, ", stringify!($ours));
            each_p(work, "FastRng", looped!(distr::$ours::new $arguments));
            each_p(work, "statrs", looped!(theirs::$peer::new $its));
            rows.push(row(work, "statrs", 1.0));
        )*};
    }
    singles! {
        Normal(1.0f64, 2.0) beside Normal(1.0, 2.0),
        LogNormal(1.0f64, 0.5) beside LogNormal(1.0, 0.5),
        Exp(2.0f64) beside Exp(2.0),
        Gamma(2.5f64, 1.0) beside Gamma(2.5, 1.0),
        ChiSquared(0.7f64) beside ChiSquared(0.7),
        Beta(2.0f64, 5.0) beside Beta(2.0, 5.0),
        StudentT(3.0f64) beside StudentsT(0.0, 1.0, 3.0),
        FisherF(3.0f64, 20.0) beside FisherSnedecor(3.0, 20.0),
        Cauchy(1.0f64, 2.0) beside Cauchy(1.0, 2.0),
        Laplace(1.0f64, 2.0) beside Laplace(1.0, 2.0),
        Gumbel(1.0f64, 2.0) beside Gumbel(1.0, 2.0),
        Weibull(2.0f64, 1.5) beside Weibull(1.5, 2.0),
        Pareto(2.0f64, 1.5) beside Pareto(2.0, 1.5),
        Triangular(2.0f64, 10.0, 3.0) beside Triangular(2.0, 10.0, 3.0),
        Poisson(30.0f64) beside Poisson(30.0),
        Binomial(20, 0.3) beside Binomial(0.3, 20),
        Geometric(0.1) beside Geometric(0.1),
        NegativeBinomial(10.0, 0.4) beside NegativeBinomial(10.0, 0.4),
        Hypergeometric(100, 50, 49) beside Hypergeometric(100, 50, 49),
    }
}
