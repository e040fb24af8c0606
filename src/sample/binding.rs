//! What the Python package needs beyond the API. None of it is stable.

use super::columns::{Columns, Scratch, indices_where, inlined, map};
use super::distr::define::{Tail, parameter::Arguments};
use super::distr::{Each, InverseCdf, Parametric};
use crate::arch::cpu::Kernel;

pub use super::columns::BLOCK;
pub use super::distr::fill::sampler::{fill, fill_from_feed};
pub use super::distr::weighted::alias::alias_without_table;
pub use super::feed::Feed;
pub use super::uniform::shuffle_partner;

/// The words that `FastRng` makes at a time.
pub const FAST_WORDS: usize = size_of::<crate::arch::aes::Turn>() / 8;

/// Sets up to `BLOCK` values to the quantiles of these probabilities, which must be from 0 to 1.
pub fn quantiles<D: InverseCdf>(distribution: &D, ps: &[f64], out: &mut [D::Value]) {
    with_ends(
        ps,
        out,
        |kernel, tails, out| distribution.at_tails(kernel, tails, out),
        |at| distribution.inverse_cdf(ps[at]),
    );
}

/// The same, where each value has its own parameters.
pub fn each_quantiles<D: InverseCdf + Parametric>(
    each: &Each<'_, D>,
    ps: &[f64],
    out: &mut [<D as InverseCdf>::Value],
) {
    let (mut buffers, new) = (
        Default::default(),
        inlined(
            #[inline(always)]
            |row| D::from_arguments(row).ok(),
        ),
    );
    D::Arguments::spread(&each.given, &mut buffers, ps.len());
    let rows = D::Arguments::block(&each.given, &mut buffers, 0, ps.len());
    let end =
        |at| new(rows.row(at)).map_or_else(Default::default, |this: D| this.inverse_cdf(ps[at]));
    with_ends(ps, out, |kernel, tails, out| D::each_at_tails(kernel, (rows, new), tails, out), end);
}

/// `inside` takes no tail of 0, so `end` makes the values of the probabilities 0 and 1.
#[inline(always)]
fn with_ends<T>(
    ps: &[f64],
    out: &mut [T],
    inside: impl FnOnce(Kernel, &[f64], &mut [T]),
    end: impl Fn(usize) -> T,
) {
    let (kernel, mut buffer, is_end) =
        (Kernel::fastest(), Scratch::default(), |p: f64| (p == 0.0) | (p == 1.0));
    map!(kernel, ps, buffer.first(ps.len()), |p| if (p > 0.0) & (p < 1.0) {
        Tail::below(p).0
    } else {
        0.5
    });
    inside(kernel, buffer.first(ps.len()), out);
    for &mut at in indices_where(kernel, ps, ps.len(), &mut Scratch::default(), is_end) {
        out[usize::from(at)] = end(at.into());
    }
}
