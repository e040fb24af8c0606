//! The saved form: a header in ASCII, the window, and a checksum. See `docs/formats.md`.

use super::Generator;
use super::family::Family;
use super::state_error::StateError;
use crate::algebra::gf2::bits;
use crate::params::Params;
use crate::params::sealed::{Refusal, Set};
use crate::store::crc::crc32;
use crate::text::excerpt;
use alloc::{format, vec::Vec};

const MAGIC: &str = "rand_trinomial:";
const VERSION: u32 = 1;

/// Checkpoints.
impl<F: Family, P: Params<Set = F::Set>> Generator<F, P> {
    /// The state, in a form that every later release reads, on any CPU.
    ///
    /// ```
    /// use rand_trinomial::{TrinomialRng, rand_core::SeedableRng};
    ///
    /// let rng = TrinomialRng::seed_from_u64(42);
    /// assert_eq!(TrinomialRng::from_bytes(&rng.to_bytes()), Ok(rng));
    /// ```
    pub fn to_bytes(&self) -> Vec<u8> {
        encode(F::NAME, self.params.set(), F::window_bits, self.window())
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote. If `P` is a set that is chosen
    /// at run time, the saved set is proved again.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, StateError> {
        let (set, window) = decode(bytes, F::NAME, F::window_bits)?;
        Self::from_window(params(set)?, window)
    }
}

pub(super) fn encode(
    family: &str,
    set: &impl Set,
    window_bits: impl Fn(u64) -> u64,
    window: Vec<u64>,
) -> Vec<u8> {
    let mut bytes = format!("{MAGIC}{VERSION}:{family}:{}:", set.name()).into_bytes();
    let end = bytes.len() + window_bits(set.degree() as u64).div_ceil(8) as usize;
    bytes.reserve(8 * window.len() + 4);
    window.iter().for_each(|word| bytes.extend_from_slice(&word.to_le_bytes()));
    bytes.truncate(end);
    bytes.extend(crc32(&bytes).to_le_bytes());
    bytes
}

/// The set's name and the window, of a state of the family with this name.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    name: &str,
    window_bits: impl Fn(u64) -> u64,
) -> Result<(&'a str, Vec<u64>), StateError> {
    let Parts { family, set, body } = Parts::split(bytes)?;
    let degree = set.split(',').next().and_then(|degree| degree.parse::<u32>().ok());
    let window_bits = window_bits(degree.ok_or(StateError::Damaged)?.into());
    let (length, expected) = (body.len() as u64, window_bits.div_ceil(8) + 4);
    let intact =
        bytes.split_last_chunk().is_some_and(|(rest, sum)| crc32(rest).to_le_bytes() == *sum);
    match (intact, family == name) {
        (true, true) if length == expected => {}
        (true, false) => {
            return Err(StateError::OtherGenerator {
                found: excerpt(family),
                expected: name.into(),
            });
        }
        (false, true) if length < expected => return Err(StateError::Truncated),
        (false, true) if body[..expected as usize - 4].iter().all(|&byte| byte == 0) => {
            return Err(StateError::AllZero);
        }
        _ => return Err(StateError::Damaged),
    }
    let (whole, rest) = body[..body.len() - 4].as_chunks();
    let last = (!rest.is_empty())
        .then(|| rest.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)));
    let window: Vec<u64> =
        whole.iter().map(|&bytes| u64::from_le_bytes(bytes)).chain(last).collect();
    if bits::significant(&window) as u64 > window_bits {
        return Err(StateError::Damaged);
    }
    Ok((set, window))
}

pub(super) fn params<P: Params>(set: &str) -> Result<P, StateError> {
    P::restore(set).map_err(|refusal| match refusal {
        Refusal::Malformed => StateError::Damaged,
        Refusal::OtherSet(expected) => StateError::OtherSet { found: set.into(), expected },
        Refusal::Unproved(cause) => StateError::Unproved(cause),
    })
}

pub(super) struct Parts<'a> {
    pub family: &'a str,
    set: &'a str,
    /// The window and the checksum.
    pub body: &'a [u8],
}

impl<'a> Parts<'a> {
    pub fn split(bytes: &'a [u8]) -> Result<Self, StateError> {
        let Some(mut rest) = bytes.strip_prefix(MAGIC.as_bytes()) else {
            return Err(match bytes {
                _ if MAGIC.as_bytes().starts_with(bytes) => StateError::Truncated,
                _ if bytes.iter().all(|&byte| byte == 0) => StateError::AllZero,
                _ => StateError::NotAState,
            });
        };
        let mut field = || {
            let end = rest.iter().position(|&byte| byte == b':' || !byte.is_ascii_graphic());
            let (text, after) = rest.split_at(end.ok_or(StateError::Truncated)?);
            rest = after.strip_prefix(b":").ok_or(StateError::Damaged)?;
            core::str::from_utf8(text).map_err(|_| StateError::Damaged)
        };
        // The version comes first, as a later one may change all the rest.
        match field()?.parse() {
            Ok(VERSION) => {}
            Ok(version) if version > VERSION => return Err(StateError::NewerVersion(version)),
            _ => return Err(StateError::Damaged),
        }
        let (family, set) = (field()?, field()?);
        Ok(Self { family, set, body: rest })
    }
}
