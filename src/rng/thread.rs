//! A generator for each thread, seeded by the system.

use super::family::Fast;
use super::generator::Generator;
use crate::params::R256S45;
use alloc::rc::Rc;
use core::cell::RefCell;
use core::convert::Infallible;
use core::hash::BuildHasher;
use rand_core::{SeedableRng, TryRng};

type FastRng = Generator<Fast, R256S45>;

/// This thread's [`FastRng`](crate::FastRng), from [`rng`]. All its handles share one generator.
#[derive(Clone, Debug)]
pub struct ThreadRng(pub(crate) Rc<RefCell<FastRng>>);

/// This thread's [`FastRng`](crate::FastRng), seeded by the system, for those who call `rand::rng()`.
/// **Unlike that one, it is not cryptographic.** Take no password, key or token from it.
///
/// If a thread has called this before a `fork`, the child repeats its numbers until it calls [`ThreadRng::reseed`].
/// The seed comes from the keys that `std` draws for its hash maps. A target that has no source of
/// those, such as `wasm32-unknown-unknown`, gives the same numbers in every run.
///
/// ```
/// use rand::RngExt;
///
/// let die = rand_trinomial::rng().random_range(1..=6);
/// ```
pub fn rng() -> ThreadRng {
    std::thread_local!(static OWN: ThreadRng = ThreadRng::fresh());
    // While a thread ends, its own may be gone already.
    OWN.try_with(ThreadRng::clone).unwrap_or_else(|_| ThreadRng::fresh())
}

impl ThreadRng {
    fn fresh() -> Self {
        Self(Rc::new(RefCell::new(seeded())))
    }

    /// Seeds this thread's generator anew. Call it in the child after a `fork`.
    pub fn reseed(&mut self) {
        *self.0.borrow_mut() = seeded();
    }
}

fn seeded() -> FastRng {
    seeded_with(std::hash::RandomState::new())
}

fn seeded_with(keys: impl BuildHasher) -> FastRng {
    // A forked child may have its parent's keys, so its process id and the time must tell the two apart.
    #[cfg(unix)]
    let salt = (std::process::id(), std::time::SystemTime::now());
    #[cfg(not(unix))]
    let salt = ();
    let words = [0, 1, 2, 3].map(|index| keys.hash_one((index, &salt)).to_le_bytes());
    FastRng::from_seed(words.as_flattened().try_into().expect("four words are a seed"))
}

impl Default for ThreadRng {
    fn default() -> Self {
        rng()
    }
}

impl TryRng for ThreadRng {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.borrow_mut().try_next_u32()
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0.borrow_mut().try_next_u64()
    }

    #[inline]
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.0.borrow_mut().try_fill_bytes(out)
    }
}

#[test]
fn a_thread_has_one_generator_of_its_own() {
    use rand_core::Rng;
    let (mut first, mut twin) = (rng(), rng().0.borrow().clone());
    assert_eq!([first.next_u64(), rng().next_u64()], [twin.next_u64(), twin.next_u64()]);
    let (mut bytes, mut expected) = ([0; 11], [0; 11]);
    first.fill_bytes(&mut bytes);
    twin.fill_bytes(&mut expected);
    assert_eq!((bytes, first.next_u32()), (expected, twin.next_u32()));
    let others = [(); 2].map(|()| std::thread::spawn(|| rng().next_u64()).join().unwrap());
    first.reseed();
    assert!(others[0] != others[1] && rng().next_u64() != twin.next_u64());
}

#[test]
#[cfg(unix)]
fn the_keys_that_forked_children_share_do_not_fix_the_seed() {
    let keys = std::hash::RandomState::new();
    let first = seeded_with(keys.clone());
    std::thread::sleep(core::time::Duration::from_millis(2));
    assert_ne!(seeded_with(keys), first);
}
