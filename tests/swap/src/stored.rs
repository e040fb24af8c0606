//! Distributions through serde, against the fixture of version 1.

use rand_trinomial::distr::{weighted::WeightedAliasIndex, *};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

fn check<D: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(name: &str, expected: D) {
    let all: Value = include_str!("../../fixtures/distributions-v1.json").parse().unwrap();
    let stored = all.get(name).unwrap();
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
}

#[test]
fn a_bad_parameter_or_an_unknown_field_is_refused() {
    let error = |stored| serde_json::from_value::<Gamma<f64>>(stored).unwrap_err().to_string();
    assert!(error(json!({"shape": -1.0, "scale": 1.0})).contains("shape"));
    assert!(error(json!({"shape": 1.0, "scale": 1.0, "rate": 2.0})).contains("`rate`"));
}
