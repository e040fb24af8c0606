//! Pentanomials, for the degrees that have no trinomial.

use super::Found;
use crate::algebra::gf2::{Modulus, Poly};
use crate::proof::irreducible::cofactor_is_irreducible;
use crate::proof::{Factorization, QUIET};
use crate::verify::distinct_degree::{SmallFactors, break_even_depth};
use crate::verify::{BinaryPolynomial, Polynomial, Status, Verdict};
use rayon::prelude::*;
use std::{iter, vec, vec::Vec};

/// The irreducible x^n + x^a + x^b + x^c + 1 by rising a, then b, then c; if `primitive`, without
/// those that `factors` show not to be.
pub(super) fn all(
    n: usize,
    primitive: bool,
    factors: Option<Factorization>,
    progress: impl Fn(usize),
) -> impl Iterator<Item = Found> {
    let mut candidates = (3..n)
        .flat_map(|a| (2..a).flat_map(move |b| (1..b).map(move |c| [a, b, c])))
        .map(move |[a, b, c]| Modulus::new(vec![n, a, b, c, 0]));
    // About one in n/4 is irreducible, so little of a batch is wasted past the last that is wanted.
    let batch = rayon::current_num_threads() * (n / 256).clamp(32, 256);
    let mut tried = 0;
    let batches = iter::from_fn(move || {
        let batch: Vec<Modulus> = candidates.by_ref().take(batch).collect();
        progress(tried);
        tried += batch.len();
        let factors = factors.as_ref();
        let decide = |modulus: Modulus| {
            let verdict = is_irreducible(&modulus)
                .then(|| Verdict::binary(&modulus, &Poly::one(), factors))?;
            let wanted =
                !primitive || verdict.status == Status::Primitive || verdict.primitivity_unknown;
            wanted.then_some(Found {
                polynomial: Polynomial::Binary(BinaryPolynomial(modulus)),
                verdict,
            })
        };
        (!batch.is_empty())
            .then(|| batch.into_par_iter().with_max_len(1).filter_map(decide).collect::<Vec<_>>())
    });
    batches.flatten()
}

const SHALLOW: usize = 7;

fn is_irreducible(modulus: &Modulus) -> bool {
    if modulus.exponents().iter().all(|exponent| exponent % 2 == 0) {
        return false;
    }
    // Two in three have a factor this small, which needs no arithmetic of the modulus's size.
    let shallow = SHALLOW.min(modulus.degree() / 2);
    let mut words = (7..2u64 << shallow).step_by(2).filter(|word| word.count_ones() % 2 == 1);
    if words.any(|word| modulus.is_multiple_of(&Poly::from_words(vec![word]))) {
        return false;
    }
    let limit = break_even_depth(modulus);
    let mut found = SmallFactors::new(modulus, Poly::one(), shallow);
    while found.depth < limit && found.product.degree() == 0 {
        found.deepen(limit);
    }
    found.product.degree() == 0
        && cofactor_is_irreducible(modulus, &found.product, found.depth, QUIET)
}
