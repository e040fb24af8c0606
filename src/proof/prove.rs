//! Proves the rows of the tables. The build script and `trinomial tables check` both call this.

use super::irreducible::cofactor_is_irreducible;
use super::period::{cofactor_is_primitive, period_multiplier, sums_have_full_period};
use super::{BinaryRow, TableError, Tables, TernaryRow};
use super::{QUIET, ternary};
use crate::algebra::gf2::{Modulus, Poly};
use crate::algebra::gf3::Trinomial;
use alloc::{format, string::ToString};

impl Tables {
    /// Checks that every row of the factor tables multiplies out.
    #[inline]
    pub fn check_factors(&self) -> Result<(), TableError> {
        self.binary_factors().check()?;
        self.ternary_factors().check()
    }

    /// Proves all that a row over GF(2) claims, but that its increment is the least.
    ///
    /// `progress` is told the squarings done and the squarings in all.
    pub fn prove_binary(
        &self,
        row: &BinaryRow,
        progress: impl Fn(usize, usize),
    ) -> Result<(), TableError> {
        let fail = |cause: &str| Err(self.binary.error(row.line, cause));
        let (n, s, r) = (row.degree(), row.s, row.exponent);
        let name = format!("x^{n} + x^{s} + 1");
        let (modulus, small) = (Modulus::trinomial(n, s), Poly::from_exponents(&row.small_factor));
        let Some(factors) = self.binary_factors().get(r) else {
            return fail(&format!("the tables have no factors of 2^{r} - 1"));
        };
        if !modulus.is_multiple_of(&small) {
            return fail(&format!("bad S or bad s: S does not divide {name}"));
        }
        if !cofactor_is_irreducible(&modulus, &small, 0, &progress) {
            return fail(&format!("bad s: {name} has no irreducible factor of degree {r}"));
        }
        if !cofactor_is_primitive(&modulus, &small, &factors) {
            return fail(&format!("the large factor of {name} is irreducible but not primitive"));
        }
        if !sums_have_full_period(n, s, &small) {
            return fail(&format!("sums mod 2^w on {name} fall short of the full period"));
        }
        match period_multiplier(&small, r, self.binary_factors()).map(|f| f.to_string()) {
            Some(f) if f == row.f => Ok(()),
            Some(f) => fail(&format!("bad f: the period of {name} is (2^{r} - 1) * {f}")),
            None => fail("the tables lack the factors that the period of S needs"),
        }
    }

    /// Proves that a row over GF(3) is primitive.
    #[inline]
    pub fn prove_ternary(&self, row: &TernaryRow) -> Result<(), TableError> {
        let fail = |cause: &str| Err(self.ternary.error(row.line, cause));
        let trinomial = Trinomial { n: row.degree, s: row.s, a: row.a, b: row.b };
        let Some(factors) = self.ternary_factors().get(row.degree) else {
            return fail(&format!("the tables have no factors of 3^{} - 1", row.degree));
        };
        if !ternary::is_irreducible(trinomial, QUIET) {
            fail("bad s or bad signs: the trinomial is reducible")
        } else if !ternary::is_primitive(trinomial, &factors) {
            fail("the trinomial is irreducible but not primitive")
        } else {
            Ok(())
        }
    }
}
