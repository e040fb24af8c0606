//! The residue sieve of Rodemich and Rumsey, and of Kumada et al.
//!
//! An irreducible polynomial with the root α divides x^n + x^s + 1 just when α^s = α^n + 1,
//! which holds for one class of s modulo the order of α, or for none. The papers find the
//! classes by a GCD for each residue. Logarithm tables find each at once, with its factor.

use crate::algebra::gf2::Poly;
use alloc::collections::BTreeMap;
use alloc::{vec, vec::Vec};
use rayon::prelude::*;

/// The tables for degree d take 2^(d+3) bytes while the sieve is built.
const MAX_DEPTH: usize = 22;

/// The factors up to some degree of all x^n + x^s + 1 with 2s ≤ n.
pub(crate) struct Sieve {
    pub depth: usize,
    /// By rising degree.
    groups: Vec<Group>,
}

/// The factors whose roots have one order.
struct Group {
    order: u32,
    /// A class of s and its factor, sorted.
    classes: Vec<(u32, u32)>,
}

impl Sieve {
    /// The depth at which one more degree costs as much as the work that it saves, in one of
    /// so many shards.
    pub fn best_depth(n: usize, shards: u32) -> usize {
        (((n as u64).pow(2) / u64::from(shards) + 1).ilog2() as usize)
            .saturating_sub(10)
            .min(MAX_DEPTH)
    }

    pub fn new(n: usize, depth: usize) -> Self {
        let degrees = (2..depth + 1).into_par_iter().with_max_len(1);
        Self {
            depth,
            groups: degrees.flat_map_iter(|degree| groups_of_degree(n, degree as u32)).collect(),
        }
    }

    /// The distinct irreducible factors, by rising degree.
    pub fn factors(&self, s: usize) -> impl Iterator<Item = Poly> {
        self.groups.iter().flat_map(move |group| {
            let class = s as u32 % group.order;
            let first = group.classes.partition_point(|&(other, _)| other < class);
            let hits = group.classes[first..].iter().take_while(move |&&(other, _)| other == class);
            hits.map(|&(_, factor)| Poly::from_words(vec![factor.into()]))
        })
    }
}

fn groups_of_degree(n: usize, degree: u32) -> impl Iterator<Item = Group> {
    let size = (1u64 << degree) - 1;
    let powers = powers_of_a_generator(degree);
    let mut logs = vec![0u32; 1 << degree];
    (0..).zip(&powers).for_each(|(log, &element)| logs[element as usize] = log);
    let power = |log: u64| powers[(log % size) as usize];

    let mut groups: BTreeMap<u32, Vec<(u32, u32)>> = BTreeMap::new();
    // One root α = g^k of each irreducible polynomial: k is below its other rotations.
    let rotate = |k: u64, by: u32| (k << by | k >> (degree - by)) & size;
    for k in (1..size / 2 + 1).step_by(2).filter(|&k| (1..degree).all(|by| rotate(k, by) > k)) {
        let target = power(k * n as u64) ^ 1;
        let (common, inverse) = gcd_and_inverse(k, size);
        let log = u64::from(logs[target as usize]);
        if target != 0 && log.is_multiple_of(common) {
            let order = size / common;
            let class = log / common * inverse % order;
            if class <= n as u64 / 2 {
                let factor = first_dependency((0..=degree).map(|i| power(k * u64::from(i))));
                groups.entry(order as u32).or_default().push((class as u32, factor));
            }
        }
    }
    groups.into_iter().map(|(order, mut classes)| {
        classes.sort_unstable();
        Group { order, classes }
    })
}

/// g^0, g^1, … for a generator g of GF(2^degree).
fn powers_of_a_generator(degree: u32) -> Vec<u32> {
    let mut powers = Vec::with_capacity(1 << degree);
    for modulus in (1u32 << degree | 1..).step_by(2).filter(|modulus| modulus.count_ones() % 2 == 1)
    {
        powers.clear();
        let times_x = |&a: &u32| {
            Some(a << 1 ^ (a >> (degree - 1)).wrapping_neg() & modulus).filter(|&next| next != 1)
        };
        powers.extend(core::iter::successors(Some(1), times_x));
        if powers.len() == (1 << degree) - 1 {
            break;
        }
    }
    powers
}

/// g = gcd(k, modulus), and the inverse of k/g modulo modulus/g.
pub(crate) fn gcd_and_inverse(k: u64, modulus: u64) -> (u64, u64) {
    let ((mut a, mut u), (mut b, mut v)) = ((k as i32, 1), (modulus as i32, 0));
    while b != 0 {
        let quotient = a / b;
        ((a, u), (b, v)) = ((b, v), (a - quotient * b, u - quotient * v));
    }
    (a as u64, i32::rem_euclid(u, modulus as i32 / a) as u64)
}

/// The subset of the vectors that sums to zero, as a mask. For 1, α, …, α^d it is the
/// minimal polynomial of α.
fn first_dependency(vectors: impl Iterator<Item = u32>) -> u32 {
    let mut basis = [(0, 0); 32];
    for (index, mut vector) in vectors.enumerate() {
        let mut subset = 1 << index;
        while let Some(top) = vector.checked_ilog2() {
            let (pivot, pivot_subset) = basis[top as usize];
            if pivot == 0 {
                basis[top as usize] = (vector, subset);
                break;
            }
            (vector, subset) = (vector ^ pivot, subset ^ pivot_subset);
        }
        if vector == 0 {
            return subset;
        }
    }
    unreachable!("d + 1 vectors of d bits are dependent")
}
