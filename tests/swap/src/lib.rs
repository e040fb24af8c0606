//! Programs of ordinary uses, compiled against each `rand_distr` and against ours.
#![cfg(test)]
#![allow(clippy::duplicate_mod, reason = "the same source is the point")]

mod arrays;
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

/// `$files` hold what not every version has.
macro_rules! version {
    ($name:ident: $rand:ident, $distr:path, $($files:ident),*) => {
        #[path = "."]
        mod $name {
            use {$distr as distr, $rand as rand};
            mod any_version;
            $(mod $files;)*
        }
    };
}

version!(theirs_06: rand, rand_distr, since_05, since_06);
version!(ours_06: rand, rand_trinomial::distr, since_05, since_06);
version!(theirs_05: rand_09, rand_distr_05, since_05, only_05);
version!(ours_05: rand_09, rand_trinomial::distr_09, since_05, only_05);
version!(theirs_04: rand_08, rand_distr_04, only_04);
version!(ours_04: rand_08, rand_trinomial::distr_08, only_04);

#[test]
fn every_version_gives_the_same_values_in_generic_code() {
    use rand_trinomial::{FastRng, distr, distr_08, distr_09};
    macro_rules! values {
        ($module:ident, $rand:ident, $uniform:expr) => {{
            use $module::{Distribution, Sampler};
            fn draw<R: $rand::Rng + ?Sized>(rng: &mut R) -> Vec<f64> {
                let (gamma, mut out) = ($module::Gamma::new(0.3, 2.0).unwrap(), vec![0.0; 300]);
                gamma.fill(rng, &mut out[..100]);
                $module::Normal::each(&[1.0; 100], 2.0)
                    .unwrap()
                    .fill(&mut &mut &mut *rng, &mut out[100..200]);
                $uniform.fill(rng, &mut out[200..]);
                out.extend([gamma.sample(rng), $uniform.sample(rng)]);
                out
            }
            draw(&mut FastRng::stream(1, 2))
        }};
    }
    let newest = values!(distr, rand, distr::Uniform::new(1.0, 3.0).unwrap());
    assert_eq!(values!(distr_09, rand_09, distr_09::Uniform::new(1.0, 3.0).unwrap()), newest);
    assert_eq!(values!(distr_08, rand_08, distr_08::Uniform::new(1.0, 3.0)), newest);
}

#[test]
fn a_stored_normal_carries_over() {
    let stored = serde_json::to_string(&rand_distr::Normal::new(1.5, 2.0).unwrap()).unwrap();
    assert_eq!(
        serde_json::from_str(&stored).ok(),
        rand_trinomial::distr::Normal::new(1.5, 2.0).ok()
    );
}
