//! Keyed draws: numbers that belong to an id and a step, with no stored state.

use super::family::Fast;
use super::generator::Generator;
use crate::arch::aes::Keys;
use crate::arch::cpu::Kernel;
use crate::params::R256S45;
use core::convert::Infallible;
use core::fmt;

/// Numbers that belong to an id and a step, such as an agent and a day. **They are not cryptographic.**
///
/// An agent's draws stay the same when others are added, removed or reordered. So two scenarios
/// get the same words, and any number of threads gives one result. If a parameter differs between the scenarios,
/// only [draws by inversion](crate::manual::inversion) are sure to stay paired.
///
/// - **Method:** a counter-based generator of seven AES rounds, after Salmon, Moraes, Dror and Shaw (2011).
///   [The manual](crate::manual::parallel#keyed-draws) defines it, and says what is proved.
/// - **Size:** 144 bytes, and no heap. Make one for each kind of event, and not one for each agent.
/// - **Known weakness:** unlike streams, two pairs of id and step are only very unlikely to overlap.
///
/// ```
/// use rand::RngExt;
/// use rand_trinomial::Keyed;
///
/// let (seed, run, infection) = (42, 0, 1);
/// let luck = Keyed::new(seed, &[run, infection]);
/// let (agent, day) = (1_000_003, 17);
/// let x: f64 = luck.rng(agent, day).random();
/// assert_eq!(x, luck.rng(agent, day).random());
/// ```
#[derive(Clone)]
pub struct Keyed {
    pub(crate) keys: Keys,
    pub(crate) kernel: Kernel,
}

impl Keyed {
    /// Each path has its own numbers. Its keys are the first words of
    /// [`FastRng::substream(seed, path)`](crate::Generator::substream), so give a path only one use.
    pub fn new(seed: u64, path: &[u64]) -> Self {
        let mut keys = [[0; 2]; 8];
        Generator::<Fast, R256S45>::substream(seed, path).fill_u64(keys.as_flattened_mut());
        Self { keys: Keys(keys), kernel: Kernel::fastest() }
    }

    /// The generator of this id at this step. Each call starts it from its first word.
    #[inline]
    pub fn rng(&self, id: u64, step: u64) -> KeyedRng {
        let (first_block, mut words) = (self.keys.block(self.kernel, id, step).into(), [0; BUFFER]);
        *words.last_chunk_mut().expect("it holds a block") = first_block;
        KeyedRng { keyed: self.clone(), first_block, next_block: 1, words, at: BUFFER - 2 }
    }

    /// The same numbers on another kernel, for benchmarks and tests.
    pub fn with_kernel(self, kernel: Kernel) -> Self {
        Self { kernel, ..self }
    }
}

impl PartialEq for Keyed {
    fn eq(&self, other: &Self) -> bool {
        self.keys == other.keys
    }
}

impl Eq for Keyed {}

impl fmt::Debug for Keyed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Keyed").finish_non_exhaustive()
    }
}

/// The words of eight blocks.
const BUFFER: usize = 16;

/// The generator of one id at one step, from [`Keyed::rng`]. It takes no heap.
#[derive(Clone)]
pub struct KeyedRng {
    keyed: Keyed,
    first_block: [u64; 2],
    next_block: u64,
    /// Those from `at` on are still to be drawn.
    words: [u64; BUFFER],
    at: usize,
}

impl rand_core::TryRng for KeyedRng {
    type Error = Infallible;

    /// The high half of a word.
    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.try_next_u64()? >> 32) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let mut at = self.at;
        if at >= BUFFER {
            let Keyed { keys, kernel } = &self.keyed;
            keys.eight_blocks(*kernel, &self.first_block, self.next_block, &mut self.words);
            (self.next_block, at) = (self.next_block.wrapping_add(8), 0);
        }
        self.at = at + 1;
        Ok(self.words[at])
    }

    /// Little-endian words. The rest of a last, partial word is dropped.
    #[inline]
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        rand_core::utils::fill_bytes_via_next_word(out, || self.try_next_u64())
    }
}

impl fmt::Debug for KeyedRng {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeyedRng").finish_non_exhaustive()
    }
}
