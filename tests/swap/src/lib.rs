//! One program of ordinary uses, compiled against `rand_distr` and against `distr`.
#![cfg(test)]
#![allow(clippy::duplicate_mod, reason = "the same source is the point")]

mod stored;

#[path = "."]
mod theirs {
    use rand_distr as distr;
    mod program;
}

#[path = "."]
mod ours {
    use rand_trinomial::distr;
    mod program;
}

#[test]
fn a_stored_normal_carries_over() {
    let stored = serde_json::to_string(&rand_distr::Normal::new(1.5, 2.0).unwrap()).unwrap();
    assert_eq!(
        serde_json::from_str(&stored).ok(),
        rand_trinomial::distr::Normal::new(1.5, 2.0).ok()
    );
}
