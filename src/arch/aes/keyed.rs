//! The cipher of keyed draws: seven whole AES rounds, under independent keys.

use super::blocks::{BlockJob, Blocks};
use super::dispatch::run;
use crate::arch::cpu::Kernel;

/// The round keys, aligned so that an instruction can read each from memory.
#[derive(Clone, PartialEq, Eq)]
#[repr(align(16))]
pub(crate) struct Keys(pub [[u64; 2]; 8]);

impl Keys {
    /// The rounds of `N` vectors take turns, so that none waits for the one before it.
    #[inline(always)]
    fn encrypt<V: Blocks, const N: usize>(&self, mut vectors: [V; N]) -> [V; N] {
        for (round, key) in self.0.iter().enumerate() {
            // SAFETY: the vectors exist, so the CPU supports them. No caller has none.
            let key = unsafe { V::splat(key) };
            for vector in &mut vectors {
                *vector = if round == 0 { vector.xor(key) } else { vector.round(key) };
            }
        }
        vectors
    }

    /// The encryption of one block, as its low and its high word.
    #[inline]
    pub fn block(&self, kernel: Kernel, low: u64, high: u64) -> (u64, u64) {
        #[cfg(x86_kernels)]
        if kernel.parts().1 != crate::arch::cpu::Aes::Tables {
            // SAFETY: a kernel has only instructions that the CPU has.
            return unsafe { self.block_by_aes_ni(low, high) };
        }
        self.block_by_job(kernel, low, high)
    }

    /// Encrypts one block by a direct call, so that its words stay in registers. Through `run` they would pass through memory.
    #[cfg(x86_kernels)]
    #[target_feature(enable = "aes")]
    #[inline]
    fn block_by_aes_ni(&self, low: u64, high: u64) -> (u64, u64) {
        // SAFETY: this function has the features.
        unsafe { OneBlock(self, [low, high]).run::<super::x86::One>() }
    }

    fn block_by_job(&self, kernel: Kernel, low: u64, high: u64) -> (u64, u64) {
        run(kernel, OneBlock(self, [low, high]))
    }

    /// The encryptions of `block` ^ (j, 0), for the eight j from `first` on.
    pub fn eight_blocks(&self, kernel: Kernel, block: &[u64; 2], first: u64, out: &mut [u64; 16]) {
        run(kernel, EightBlocks { keys: self, block, first, out });
    }

    /// The first `WORDS` words, which are one or two, of the encryption of each id with its step.
    /// There is a step for each id, or else one for all.
    #[cfg_attr(not(feature = "rand"), allow(dead_code, reason = "only fills need it"))]
    pub fn first_words<const WORDS: usize>(
        &self,
        kernel: Kernel,
        ids: &[u64],
        steps: &[u64],
        out: &mut [[u64; WORDS]],
    ) {
        let done = run(kernel, FirstWords { keys: self, ids, steps, out });
        for (at, (out, &id)) in out.iter_mut().zip(ids).enumerate().skip(done) {
            let step = steps[at.min(steps.len() - 1)];
            out.copy_from_slice(&<[u64; 2]>::from(self.block(kernel, id, step))[..WORDS]);
        }
    }
}

struct OneBlock<'a>(&'a Keys, [u64; 2]);

impl BlockJob for OneBlock<'_> {
    type Output = (u64, u64);

    #[inline(always)]
    unsafe fn run<V: Blocks>(self) -> (u64, u64) {
        let mut words = [0; 8];
        // SAFETY: the caller promises the CPU.
        self.0.encrypt([unsafe { V::splat(&self.1) }])[0].write_words(&mut words);
        (words[0], words[1])
    }
}

struct EightBlocks<'a> {
    keys: &'a Keys,
    block: &'a [u64; 2],
    first: u64,
    out: &'a mut [u64; 16],
}

impl BlockJob for EightBlocks<'_> {
    type Output = ();

    #[inline(always)]
    unsafe fn run<V: Blocks>(self) {
        let mut counters = [0; 16];
        for j in 0..8 {
            counters[2 * j] = self.first.wrapping_add(j as u64);
        }
        // SAFETY: the caller promises the CPU.
        let block = unsafe { V::splat(self.block) };
        // Wider vectors leave some of the eight unused, and the compiler drops those.
        let (mut vectors, used) = ([block; 8], 16 / V::WORDS);
        for at in 0..used {
            // SAFETY: the caller promises the CPU.
            vectors[at] = block.xor(unsafe { V::of_words(&counters[at * V::WORDS..]) });
        }
        for (at, vector) in self.keys.encrypt(vectors)[..used].iter().enumerate() {
            vector.write_words(&mut self.out[at * V::WORDS..]);
        }
    }
}

/// It returns how many ids it has done, and leaves the few that do not fill its vectors.
struct FirstWords<'a, const WORDS: usize> {
    keys: &'a Keys,
    ids: &'a [u64],
    steps: &'a [u64],
    out: &'a mut [[u64; WORDS]],
}

impl<const WORDS: usize> BlockJob for FirstWords<'_, WORDS> {
    type Output = usize;

    #[inline(always)]
    unsafe fn run<V: Blocks>(self) -> usize {
        let group = 4 * V::WORDS;
        // SAFETY: the caller promises the CPU.
        let first_step = unsafe { V::splat(&[self.steps.first().copied().unwrap_or(0); 2]) };
        let groups = self.ids.chunks_exact(group).zip(self.out.chunks_exact_mut(group));
        for (start, (ids, out)) in (0..).step_by(group).zip(groups) {
            // A vector of ids becomes two of blocks: that of its even places, and that of its odd ones.
            let (mut vectors, own_steps) = ([first_step; 8], self.steps.get(start..start + group));
            for at in 0..4 {
                // SAFETY: the caller promises the CPU.
                let ids = unsafe { V::of_words(&ids[at * V::WORDS..]) };
                let steps = match own_steps {
                    // SAFETY: the caller promises the CPU.
                    Some(steps) => unsafe { V::of_words(&steps[at * V::WORDS..]) },
                    None => first_step,
                };
                (vectors[2 * at], vectors[2 * at + 1]) = (ids.lows(steps), ids.highs(steps));
            }
            let vectors = self.keys.encrypt(vectors);
            for (at, out) in out.chunks_exact_mut(V::WORDS).enumerate() {
                let (even, odd) = (vectors[2 * at], vectors[2 * at + 1]);
                let mut words = [[0; 8]; 2];
                even.lows(odd).write_words(&mut words[0]);
                even.highs(odd).write_words(&mut words[1]);
                for (place, out) in out.iter_mut().enumerate() {
                    out.copy_from_slice(&[words[0][place], words[1][place]][..WORDS]);
                }
            }
        }
        self.ids.len() / group * group
    }
}
