//! Streaming stores, for fills that are too long for the caches. They write a whole cache line
//! without reading it first.
#![allow(unsafe_code)]

use super::cpu::cast::{self, Plain};
use super::scratch::Scratch;

/// A fill of this many bytes would push its own start out of most CPUs' caches.
const PAST_THE_CACHES: usize = 16 << 20;

const LINE: usize = 64;

/// Fills the start of `out`, `turn` items at a time, with what `make` writes to a buffer. A turn
/// must be whole cache lines. Returns how many items are done: none, where that would not pay.
#[inline]
pub(crate) fn stream<T: Plain>(out: &mut [T], turn: usize, make: impl FnMut(&mut [T])) -> usize {
    match cfg!(x86_kernels) && size_of_val(out) >= PAST_THE_CACHES {
        true => in_turns(out, turn, make),
        false => 0,
    }
}

#[inline(never)]
fn in_turns<T: Plain>(out: &mut [T], turn: usize, mut make: impl FnMut(&mut [T])) -> usize {
    let (mut room, line) = (Scratch::<T, 1152>::default(), LINE / size_of::<T>());
    let (stage, turns, mut done) = (room.first(line + turn), out.len() / turn, 0);
    // A line of `out` that two turns share would have to be read. So the last line of a turn
    // waits at the front of the stage, and goes with the next.
    let lead = out.as_ptr().addr().wrapping_neg() % LINE / size_of::<T>();
    for index in 0..turns {
        stage.copy_within(turn.., 0);
        make(&mut stage[line..]);
        let ready = &stage[if index == 0 { line } else { lead }
            ..turn + if index + 1 == turns { line } else { lead }];
        copy(cast::bytes(ready), cast::bytes_mut(&mut out[done..][..ready.len()]));
        done += ready.len();
    }
    #[cfg(x86_kernels)]
    // SAFETY: every x86-64 CPU has SSE. This orders the streaming stores before any later use of `out`.
    unsafe {
        core::arch::x86_64::_mm_sfence()
    };
    done
}

/// Copies bytes, and streams them if they are whole cache lines.
#[inline(always)]
fn copy(from: &[u8], to: &mut [u8]) {
    #[cfg(x86_kernels)]
    if (to.as_ptr().addr() | to.len()).is_multiple_of(LINE) {
        use core::arch::x86_64::{_mm_loadu_si128, _mm_stream_si128};
        for (from, to) in from.as_chunks::<LINE>().0.iter().zip(to.as_chunks_mut::<LINE>().0) {
            for at in [0, 16, 32, 48] {
                // SAFETY: every x86-64 CPU has SSE2. Both have 16 bytes from `at` on, `to` is
                // aligned, and the caller has a fence before those bytes are used again.
                unsafe {
                    _mm_stream_si128(
                        to[at..].as_mut_ptr().cast(),
                        _mm_loadu_si128(from[at..].as_ptr().cast()),
                    )
                };
            }
        }
        return;
    }
    to.copy_from_slice(from);
}

#[test]
fn each_turn_lands_in_its_place_at_any_alignment() {
    for (start, len) in (0..LINE).flat_map(|start| [100, 128, 700].map(|len| (start, len))) {
        let (mut bytes, mut count) = (alloc::vec![0u8; 800], (0..251).cycle());
        let done = in_turns(&mut bytes[start..][..len], 128, |stage| {
            stage.fill_with(|| count.next().unwrap())
        });
        assert_eq!(done, len / 128 * 128);
        assert!(bytes[start..][..done].iter().copied().eq((0..251).cycle().take(done)));
        assert!(bytes[..start].iter().chain(&bytes[start + done..]).all(|&byte| byte == 0));
    }
}
