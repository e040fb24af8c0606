//! Memory for generators that is used again, and never freed.
//!
//! NumPy and numba keep bare pointers to a generator. Python code can always drop its owner first,
//! so such a pointer must stay valid for ever.

use crate::shared::Shared;
use rand_trinomial::FastRng;
use rand_trinomial::rand_core::SeedableRng;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The slots that have no owner. Only a thread that has the GIL locks the list.
static FREE: Mutex<Vec<&'static Shared>> = Mutex::new(Vec::new());

fn free() -> MutexGuard<'static, Vec<&'static Shared>> {
    FREE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A generator in some state, which its owner seeds.
pub struct Slot(pub &'static Shared);

impl Slot {
    pub fn new() -> Self {
        let used = free().pop();
        Self(used.unwrap_or_else(|| Box::leak(Box::new(Shared(FastRng::seed_from_u64(0).into())))))
    }
}

impl std::ops::Deref for Slot {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        self.0
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        free().push(self.0);
    }
}
