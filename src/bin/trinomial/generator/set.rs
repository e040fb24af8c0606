//! The flags that choose a parameter set.

use crate::failure::Failure;
use crate::input::number;
use crate::progress;
use rand_trinomial::params::{BinarySet, Params, R256S45, R21701S7587, T263S69, TernarySet};
use rand_trinomial::tables::Tables;

#[derive(clap::Args)]
pub struct SetFlags {
    /// The shipped set of exponent R; R:S where there are several [default: 21701:7587; ternary 263:69]
    #[arg(long, value_name = "R[:S]", value_parser = row_name)]
    params: Option<(usize, Option<usize>)>,
    /// Your own two lags, or any number for --gen lagged-xor; they are proved first
    #[arg(long, value_name = "N,L", value_parser = lag_list, conflicts_with = "params")]
    pub lags: Option<Lags>,
}

/// Two or more, in any order.
#[derive(Clone)]
pub struct Lags(pub Vec<usize>);

fn row_name(text: &str) -> Result<(usize, Option<usize>), String> {
    match text.split_once(':') {
        Some((r, s)) => Ok((number(r)?, Some(number(s)?))),
        None => Ok((number(text)?, None)),
    }
}

fn lag_list(text: &str) -> Result<Lags, String> {
    match text.split(',').collect::<Vec<_>>()[..] {
        [_] => Err("expected two lags, such as 55,24".into()),
        ref lags => lags.iter().map(|lag| number(lag.trim())).collect::<Result<_, _>>().map(Lags),
    }
}

impl SetFlags {
    pub fn binary(&self) -> Result<BinarySet, Failure> {
        let (long, short) = self.binary_lags()?;
        progress::working(format!("proving the lags {long},{short}"));
        BinarySet::prove(long, short)
            .map_err(|cause| Failure::at(format!("lags {long},{short}"), cause))
    }

    /// Refuses a choice of any set but the one of `--gen fast`.
    pub fn check_is_fast(&self) -> Result<(), Failure> {
        let (set, flag) = (R256S45.set(), if self.lags.is_some() { "--lags" } else { "--params" });
        let (long, short) = (set.degree(), set.degree() - set.s());
        let is_chosen = self.lags.is_some() || self.params.is_some();
        match !is_chosen || [(long, short), (short, long)].contains(&self.binary_lags()?) {
            true => Ok(()),
            false => Err(Failure::at(
                flag,
                format!("--gen fast has one set, with the lags {long},{short}"),
            )),
        }
    }

    /// The lags of the chosen set, not yet proved.
    pub fn binary_lags(&self) -> Result<(usize, usize), Failure> {
        let rows = Tables::shipped().binary_rows().map_err(Failure::input)?;
        let default = R21701S7587.set();
        self.lags_among(
            rows.iter().map(|row| (row.exponent, row.s, row.degree())),
            (default.exponent(), default.s()),
        )
    }

    pub fn ternary(&self) -> Result<TernarySet, Failure> {
        let rows = TernarySet::built().iter().map(TernarySet::polynomial);
        let default = T263S69.set().polynomial();
        let (long, short) = self.lags_among(
            rows.map(|row| (row.degree(), row.s(), row.degree())),
            (default.degree(), default.s()),
        )?;
        TernarySet::prove(long, short)
            .map_err(|cause| Failure::at(format!("lags {long},{short}"), cause))
    }

    /// A row is its exponent, s and degree. The default set stands for its whole exponent.
    fn lags_among(
        &self,
        rows: impl Iterator<Item = (usize, usize, usize)>,
        default: (usize, usize),
    ) -> Result<(usize, usize), Failure> {
        match self.lags.as_ref().map(|lags| &lags.0[..]) {
            Some(&[long, short]) => return Ok((long, short)),
            Some(lags) => {
                let cause = format!(
                    "a generator has two lags, such as 55,24, and not {}; only `stream --gen lagged-xor` takes more",
                    lags.len()
                );
                return Err(Failure::at("--lags", cause));
            }
            None => {}
        }
        let (exponent, s) = self.params.unwrap_or((default.0, None));
        let rows: Vec<_> = rows.filter(|row| row.0 == exponent).collect();
        let s = s.or((exponent == default.0).then_some(default.1));
        let names: Vec<String> = rows.iter().map(|(r, s, _)| format!("{r}:{s}")).collect();
        match rows.iter().find(|row| s.map_or(rows.len() == 1, |s| row.1 == s)) {
            Some(&(_, s, degree)) => Ok((degree, degree - s)),
            None if rows.is_empty() => Err(Failure::at(
                "--params",
                format!("no shipped set has exponent {exponent}; see `trinomial tables list`"),
            )),
            None => Err(Failure::at("--params", format!("choose one of {}", names.join(", ")))),
        }
    }
}
