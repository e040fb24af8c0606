//! `FastRng::shuffle`, on what is no Rust slice.

use pyo3::prelude::*;
use rand_trinomial::FastRng;
use rand_trinomial::rand_core::Rng;

/// The swaps that `FastRng::shuffle` makes on `len` items.
pub fn swaps(rng: &mut FastRng, len: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..len).map(|at| (at, ((u128::from(rng.next_u64()) * (at as u128 + 1)) >> 64) as usize))
}

/// Shuffles a sequence by swaps, so that it has all its items whenever it is interrupted.
pub fn sequence(rng: &mut FastRng, items: &Bound<'_, PyAny>, len: usize) -> PyResult<()> {
    for (one, other) in swaps(rng, len) {
        let (first, second) = (items.get_item(one)?, items.get_item(other)?);
        let set = |a, b| items.set_item(one, a).and_then(|()| items.set_item(other, b));
        // A `__setitem__` in Python can be interrupted half way through a swap.
        set(&second, &first).inspect_err(|_| drop(set(&first, &second)))?;
        if one % 4096 == 0 {
            items.py().check_signals()?;
        }
    }
    Ok(())
}
