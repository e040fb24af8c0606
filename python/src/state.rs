//! A bit generator's state, which any thread may use.

use pyo3::prelude::*;
use rand_trinomial::FastRng;
use rand_trinomial::binding::FAST_WORDS as AHEAD;
use rand_trinomial::rand_core::SeedableRng;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// NumPy's methods and numba take single words, and a mutex for each would triple their time. So they
/// read a copy of the generator's next words, and the generator catches up when it is next locked.
/// Threads that take no lock may then repeat a word, but never read outside the copy.
pub struct State {
    /// The position in `ahead` of the next word. It is `AHEAD` if there is none.
    next: AtomicUsize,
    ahead: [AtomicU64; AHEAD],
    locked: Mutex<Locked>,
}

pub struct Locked {
    pub rng: FastRng,
    /// The position in `ahead` of the generator's own next word.
    place: usize,
}

impl State {
    pub fn lock(&self) -> MutexGuard<'_, Locked> {
        // A generator is whole after a panic, so the poison says nothing.
        let mut locked = self.locked.lock().unwrap_or_else(PoisonError::into_inner);
        if locked.place < AHEAD {
            let taken = self.next.load(Relaxed).saturating_sub(locked.place);
            self.next.store(AHEAD, Relaxed);
            locked.rng.advance(taken as u128);
            locked.place = AHEAD;
        }
        locked
    }

    #[inline(always)]
    pub fn next_word(&self) -> u64 {
        let at = self.next.load(Relaxed);
        let Some(word) = self.ahead.get(at) else { return self.next_after_a_copy() };
        self.next.store(at + 1, Relaxed);
        word.load(Relaxed)
    }

    #[cold]
    #[inline(never)]
    fn next_after_a_copy(&self) -> u64 {
        let Locked { rng, place } = &mut *self.lock();
        let words = rng.upcoming_words();
        *place = AHEAD - words.len();
        self.ahead[*place..].iter().zip(words).for_each(|(copy, &word)| copy.store(word, Relaxed));
        self.next.store(*place + 1, Relaxed);
        words[0]
    }
}

/// The states that have no owner. NumPy and numba keep bare pointers to a state, and Python code can
/// always drop its owner first. So a state is used again, and never freed.
static FREE: Mutex<Vec<&'static State>> = Mutex::new(Vec::new());

/// Only a thread that has the GIL locks the list, so no `fork` can find it locked.
fn free() -> MutexGuard<'static, Vec<&'static State>> {
    FREE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The owner of a state. A new one must be seeded before its first use.
#[pyclass(frozen)]
pub struct Core(pub &'static State);

#[pymethods]
impl Core {
    #[new]
    fn new() -> Self {
        let used = free().pop();
        Self(used.unwrap_or_else(|| {
            let locked = Mutex::new(Locked { rng: FastRng::seed_from_u64(0), place: AHEAD });
            Box::leak(Box::new(State {
                next: AHEAD.into(),
                ahead: [0; AHEAD].map(AtomicU64::new),
                locked,
            }))
        }))
    }

    fn seed(&self, seed: [u8; 32]) {
        self.0.lock().rng = FastRng::from_seed(seed);
    }

    /// The saved state of a substream.
    #[staticmethod]
    fn substream(seed: u64, path: Vec<u64>) -> Vec<u8> {
        FastRng::substream(seed, &path).to_bytes()
    }
}

impl Drop for Core {
    fn drop(&mut self) {
        free().push(self.0);
    }
}
