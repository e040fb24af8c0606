//! Swan's theorem.

/// Whether x^n + x^s + 1 has an even number of irreducible factors over GF(2),
/// counted with multiplicity.
pub(crate) fn factor_count_is_even(n: usize, s: usize) -> bool {
    match (n % 2, s % 2) {
        (0, 0) => true,
        (1, 1) => factor_count_is_even(n, n - s),
        (0, _) => n != 2 * s && (n / 2 % 4) * (s % 4) % 4 <= 1,
        _ => (2 * n).is_multiple_of(s) == matches!(n % 8, 1 | 7),
    }
}
