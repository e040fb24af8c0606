//! Distributions through serde, against the fixture of version 1.

use rand_trinomial::distr::{multi::*, weighted::*, *};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

fn check<D: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(name: &str, expected: D) {
    let files = [
        include_str!("../../fixtures/distributions-v1.json"),
        include_str!("../../fixtures/more-distributions-v1.json"),
        include_str!("../../fixtures/lomax-v1.json"),
    ];
    let all = files.map(|text| text.parse::<Value>().unwrap());
    let stored = all.iter().find_map(|file| file.get(name)).unwrap();
    assert_eq!(D::deserialize(stored).unwrap(), expected);
    assert_eq!(&serde_json::to_value(&expected).unwrap(), stored);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&expected).unwrap()), Ok(expected));
}

#[test]
fn each_loads_and_saves_as_in_the_fixture() {
    macro_rules! check {
        ($($type:ident($($argument:expr),*)),*) => {$(
            check(stringify!($type), $type::new($($argument),*).unwrap());
        )*};
    }
    check!(Normal(170.0, 8.0), LogNormal(0.5, 0.25), Exp(12.0), Gamma(2.5, 4.0), ChiSquared(7.0));
    check!(StudentT(4.0), Beta(2.0, 5.0), TruncatedNormal(1.5, 0.5, 0.0, f64::INFINITY));
    check!(Poisson(4.0), Binomial(100, 0.3), Geometric(0.25), WeightedAliasIndex(vec![6, 3, 1]));
    check("Uniform", Uniform::new_inclusive(1, 6).unwrap());
    check("StandardNormal", StandardNormal);
    check("Exp1", Exp1);
    check!(Cauchy(1.0, 2.0), FisherF(3.0, 20.0), Frechet(1.0, 2.0, 3.0), Gumbel(1.0, 2.0));
    check!(
        Hypergeometric(52, 4, 13),
        InverseGaussian(0.5, 3.0),
        Laplace(1.0, 2.0),
        Logistic(1.0, 2.0)
    );
    check!(
        NegativeBinomial(10.0, 0.25),
        NormalInverseGaussian(2.0, -0.5),
        Pareto(2.0, 1.5),
        Lomax(2.5)
    );
    check!(
        SkewNormal(1.0, 2.0, 3.0),
        Triangular(2.0, 10.0, 3.0),
        VonMises(0.5, 4.0),
        Weibull(10.0, 1.5)
    );
    check!(
        Zeta(2.5),
        Zipf(f64::INFINITY, 2.5),
        Dirichlet(&[1.0, 0.5]),
        Multinomial(9, &[0.25, 0.75])
    );
    check!(MultivariateNormal(&[0.0, 5.0], &[1.0, 0.5, 0.5, 4.0]), WeightedTreeIndex([6, 3, 1]));
    check("Pert", Pert::new(2.0, 10.0).with_mode(3.0).unwrap());
    check("StandardGeometric", StandardGeometric);
    check("UnitBall", UnitBall);
    check("NormalError", NormalError::BadVariance);
    check("GammaError", GammaError::ShapeTooSmall);
    let coin = Bernoulli::new(0.25).unwrap();
    assert_eq!(serde_json::from_value(serde_json::to_value(coin).unwrap()).ok(), Some(coin));
}

#[test]
fn a_bad_parameter_or_an_unknown_field_is_refused() {
    let error = |stored| serde_json::from_value::<Gamma<f64>>(stored).unwrap_err().to_string();
    assert!(error(json!({"shape": -1.0, "scale": 1.0})).contains("shape"));
    assert!(error(json!({"shape": 1.0, "scale": 1.0, "rate": 2.0})).contains("`rate`"));
}

#[test]
fn a_missing_field_is_refused() {
    fn check<D: DeserializeOwned>(whole: Value) {
        assert!(D::deserialize(&whole).is_ok());
        for name in whole.as_object().unwrap().keys() {
            let mut damaged = whole.clone();
            damaged.as_object_mut().unwrap().remove(name);
            assert!(
                D::deserialize(&damaged)
                    .err()
                    .unwrap()
                    .to_string()
                    .contains(&format!("missing field `{name}`"))
            );
        }
    }
    check::<Zipf<f64>>(json!({"n": 10, "s": 2}));
    check::<TruncatedNormal<f64>>(json!({"mean": 0, "std_dev": 1, "low": -1, "high": null}));
    check::<Exp<f32>>(json!({"rate": 2.5}));
}

#[test]
fn an_infinite_parameter_loads_as_it_was_saved() {
    const INFINITY: f64 = f64::INFINITY;
    fn check<D: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(
        saved: D,
        released: impl Serialize,
    ) {
        assert_eq!(
            serde_json::from_str::<D>(&serde_json::to_string(&saved).unwrap()).unwrap(),
            saved
        );
        assert_eq!(toml::from_str::<D>(&toml::to_string(&saved).unwrap()).unwrap(), saved);
        assert_eq!(ron::from_str::<D>(&ron::to_string(&saved).unwrap()).unwrap(), saved);
        let bytes = postcard::to_allocvec(&released).unwrap();
        assert_eq!(postcard::to_allocvec(&saved).unwrap(), bytes);
        assert_eq!(postcard::from_bytes(&bytes), Ok(saved));
    }
    check(Exp::new(INFINITY).unwrap(), INFINITY);
    check(Exp::new(0.1f32).unwrap(), 0.1f32);
    check(Zipf::new(INFINITY, 2.5).unwrap(), (None::<f64>, Some(2.5)));
    check(
        TruncatedNormal::new(1.0, 2.0, -INFINITY, 3.0).unwrap(),
        (1.0, 2.0, None::<f64>, Some(3.0)),
    );
    assert_eq!(ron::from_str("(n:None,s:Some(2.5))").ok(), Zipf::new(INFINITY, 2.5).ok());
}

/// The manual's migration. A binary format has no names, so only the fields' order tells them apart.
#[test]
fn what_rand_distr_stored_in_postcard_can_be_migrated() {
    let bytes = postcard::to_allocvec(&rand_distr::Weibull::new(10.0, 2.0).unwrap()).unwrap();
    let (inverse_shape, scale): (f64, f64) = postcard::from_bytes(&bytes).unwrap();
    assert_eq!(Weibull::new(scale, 1.0 / inverse_shape), Weibull::new(10.0, 2.0));
    assert_eq!(postcard::from_bytes(&bytes).ok(), Weibull::new(0.5, 10.0).ok());
    let bytes = postcard::to_allocvec(&rand_distr::Exp::new(4.0).unwrap()).unwrap();
    assert_eq!(Exp::new(1.0 / postcard::from_bytes::<f64>(&bytes).unwrap()), Exp::new(4.0));
}
