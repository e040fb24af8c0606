//! What programs do with `rand_distr`. Only the import of `distr` differs between the two runs.

use super::distr::weighted::{self, WeightedAliasIndex};
use super::distr::*;
use rand::{Rng, RngExt, SeedableRng, rngs::StdRng};
use std::error::Error;

fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

fn assert_mean(values: impl Iterator<Item = f64>, exact: f64) {
    let mean = values.take(40_000).sum::<f64>() / 40_000.0;
    assert!((mean / exact - 1.0).abs() < 0.03, "{mean} for {exact}");
}

#[test]
fn types_are_inferred() {
    fn step(y: f64, normal: &Normal<f64>, rng: &mut impl Rng) -> f64 {
        (y * normal.sample(rng)).exp()
    }
    let (mut rng, mut y) = (rng(), 0f32);
    let (wide, narrow) = (Normal::new(0.0, 1.0).unwrap(), Normal::new(5.0, 0.1).unwrap());
    y += narrow.sample(&mut rng);
    y *= Exp::new(2.0).unwrap().sample(&mut rng);
    let (z, wait): (f32, f64) = (rng.sample(StandardNormal), Exp1.sample(&mut rng));
    let count = Poisson::new(2.0).unwrap().sample(&mut rng) as usize;
    assert!(
        y > 0.0 && z.abs() < 9.0 && wait > 0.0 && count < 30 && step(0.1, &wide, &mut rng) > 0.0
    );
}

#[test]
fn parameters_mean_the_same() -> Result<(), Box<dyn Error>> {
    assert_mean(Normal::from_mean_cv(10.0, 0.1)?.sample_iter(rng()), 10.0);
    assert_mean(Exp::new(4.0)?.sample_iter(rng()), 0.25);
    assert_mean(LogNormal::new(1.0, 0.5)?.sample_iter(rng()), 1.125f64.exp());
    assert_mean(LogNormal::from_mean_cv(3.0, 0.5)?.sample_iter(rng()), 3.0);
    assert_mean(Gamma::new(2.0, 5.0)?.sample_iter(rng()), 10.0);
    assert_mean(ChiSquared::new(7.0)?.sample_iter(rng()), 7.0);
    assert_mean(StudentT::new(12.0)?.map(|t| t * t).sample_iter(rng()), 1.2);
    assert_mean(Beta::new(2.0, 6.0)?.sample_iter(rng()), 0.25);
    assert_mean(rng().sample_iter(Poisson::new(4.0)?), 4.0);
    assert_mean(Binomial::new(100, 0.3)?.sample_iter(rng()).map(|k: u64| k as f64), 30.0);
    assert_mean(Geometric::new(0.25)?.sample_iter(rng()).map(|k: u64| k as f64), 3.0);
    assert_mean(Uniform::new(1.0, 3.0)?.sample_iter(rng()), 2.0);
    assert_mean(Uniform::new_inclusive(1u8, 6)?.sample_iter(rng()).map(f64::from), 3.5);
    assert_mean(Uniform::try_from(1..4)?.sample_iter(rng()).map(|k: i32| k.into()), 2.0);
    assert_mean(Bernoulli::new(0.5)?.sample_iter(rng()).map(f64::from), 0.5);
    let weights = WeightedAliasIndex::new(vec![1u32, 0, 3])?;
    assert_mean((&weights).sample_iter(rng()).map(|index: usize| index as f64), 1.5);
    assert_eq!(weights.weights(), [1, 0, 3]);
    Ok(())
}

#[test]
fn accessors() -> Result<(), NormalError> {
    let normal = Normal::new(2.0, 3.0)?;
    assert_eq!((normal.mean(), normal.std_dev(), normal.from_zscore(-1.0)), (2.0, 3.0, -1.0));
    assert_eq!(LogNormal::new(2.0, 1.0)?.from_zscore(-2.0), 1.0);
    assert!(Poisson::new(Poisson::<f64>::MAX_LAMBDA).is_ok());
    Ok(())
}

#[test]
fn errors_have_their_names() {
    assert!(matches!(Normal::new(0.0, f64::NAN), Err(NormalError::BadVariance)));
    assert_eq!(LogNormal::from_mean_cv(-1.0, 1.0), Err(NormalError::MeanTooSmall));
    assert_eq!(Exp::new(-1.0), Err(ExpError::LambdaTooSmall));
    assert_eq!(Gamma::new(0.0, 1.0), Err(GammaError::ShapeTooSmall));
    assert_eq!(Gamma::new(1.0, -1.0), Err(GammaError::ScaleTooSmall));
    assert_eq!(StudentT::new(0.0), Err(ChiSquaredError::DoFTooSmall));
    assert_eq!(Beta::new(1.0, 0.0), Err(BetaError::BetaTooSmall));
    assert_eq!(Poisson::new(0.0), Err(PoissonError::ShapeTooSmall));
    assert_eq!(Binomial::new(1, 1.5), Err(BinomialError::ProbabilityTooLarge));
    assert_eq!(Geometric::new(-0.1), Err(GeoError::InvalidProbability));
    assert_eq!(Uniform::new(3, 3), Err(uniform::Error::EmptyRange));
    assert_eq!(
        WeightedAliasIndex::new(vec![0.0]).err(),
        Some(weighted::Error::InsufficientNonZero)
    );
}

#[test]
fn a_model_derives_its_traits() -> Result<(), Box<dyn Error>> {
    #[derive(Clone, Copy, PartialEq, Debug, serde::Serialize, serde::Deserialize)]
    struct Model {
        noise: Normal<f32>,
        wait: Exp<f64>,
        size: Gamma<f64>,
        hits: Binomial,
    }
    let (noise, wait) = (Normal::new(0.0, 0.5)?, Exp::new(2.0)?);
    let model = Model { noise, wait, size: Gamma::new(1.0, 4.0)?, hits: Binomial::new(5, 0.0)? };
    assert_eq!(serde_json::from_str::<Model>(&serde_json::to_string(&model)?)?, model);
    Ok(())
}
