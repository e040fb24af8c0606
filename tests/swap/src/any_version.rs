//! What programs do with every version of `rand_distr`. Only the imports differ between the runs.

use super::distr::{num_traits::Float as _, *};
use super::rand::{Rng, SeedableRng, rngs::StdRng};
use std::error::Error;

pub fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

pub fn assert_mean<T>(distribution: impl Distribution<T>, real: impl Fn(T) -> f64, exact: f64) {
    let mean = distribution.sample_iter(rng()).take(60_000).map(real).sum::<f64>() / 60_000.0;
    assert!((mean / exact - 1.0).abs() < 0.03, "{mean} for {exact}");
}

#[test]
fn parameters_mean_the_same() -> Result<(), Box<dyn Error>> {
    let (same, count) = (|x: f64| x, |k: u64| k as f64);
    assert_mean(Normal::new(10.0f32, 1.0)?, f64::from, 10.0);
    assert_mean(Poisson::new(4.0)?, same, 4.0);
    assert_mean(Binomial::new(100, 0.3)?, count, 30.0);
    assert_mean(Cauchy::new(1.0, 2.0)?, |x: f64| f64::from(x < 3.0), 0.75);
    assert_mean(FisherF::new(3.0, 10.0)?, same, 1.25);
    assert_mean(Frechet::new(1.0, 2.0, 4.0)?, same, 3.4508);
    assert_mean(Gumbel::new(1.0, 2.0)?, same, 2.1544);
    assert_mean(Hypergeometric::new(100, 30, 20)?, count, 6.0);
    assert_mean(InverseGaussian::new(2.0, 8.0)?, |x: f64| x * x, 5.0);
    assert_mean(NormalInverseGaussian::new(5.0, 3.0)?, same, 0.75);
    assert_mean(Pareto::new(2.0, 5.0)?, same, 2.5);
    assert_mean(SkewNormal::new(1.0, 2.0, 3.0)?, same, 2.5139);
    assert_mean(StandardGeometric, count, 1.0);
    assert_mean(Triangular::new(1.0, 9.0, 2.0)?, |x: f64| f64::from(x < 2.0), 0.125);
    assert_mean(Weibull::new(3.0, 2.0)?, same, 2.6587);
    assert_mean(Zeta::new(4.0)?, same, 1.1106);
    assert_mean(UnitCircle, |[x, _]: [f64; 2]| x * x, 0.5);
    assert_mean(UnitDisc, |[x, _]: [f64; 2]| x * x, 0.25);
    assert_mean(UnitSphere, |[x, ..]: [f32; 3]| f64::from(x * x), 1.0 / 3.0);
    assert_mean(UnitBall, |[x, ..]: [f64; 3]| x * x, 0.2);
    assert_mean(Bernoulli::new(0.5)?, f64::from, 0.5);
    assert_mean(Open01, same, 0.5);
    Ok(())
}

#[test]
fn generic_code_and_errors() {
    fn wait<R: Rng + ?Sized>(rng: &mut R) -> f64 {
        Exp::new(2.0).unwrap().sample(rng)
    }
    assert!(wait(&mut rng()) > f64::min_positive_value());
    assert_eq!(SkewNormal::new(1.0, 2.0, 3.0).map(|it| (it.location(), it.scale(), it.shape())), Ok((1.0, 2.0, 3.0)));
    assert_eq!(Cauchy::new(0.0, 0.0).err(), Some(CauchyError::ScaleTooSmall));
    assert_eq!(FisherF::new(1.0, 0.0).err(), Some(FisherFError::NTooSmall));
    assert_eq!(Frechet::new(0.0, 1.0, 0.0).err(), Some(FrechetError::ShapeNotPositive));
    assert_eq!(Gumbel::new(f64::NAN, 1.0).err(), Some(GumbelError::LocationNotFinite));
    assert_eq!(Hypergeometric::new(5, 2, 6).err(), Some(HyperGeoError::SampleSizeTooLarge));
    assert_eq!(InverseGaussian::new(0.0, 1.0).err(), Some(InverseGaussianError::MeanNegativeOrNull));
    assert_eq!(Pareto::new(1.0, 0.0).err(), Some(ParetoError::ShapeTooSmall));
    assert_eq!(Triangular::new(0.0, 1.0, 2.0).err(), Some(TriangularError::ModeRange));
    assert_eq!(Weibull::new(0.0, 1.0).err(), Some(WeibullError::ScaleTooSmall));
}
