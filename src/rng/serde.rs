//! The saved form through `serde`: bytes in a binary format, and in a text format one string,
//! which no tool can round to a double.

use super::family::{BinaryFamily, Family, Lagged};
use super::saved::Parts;
use super::state_error::StateError;
use super::{AnyWidth, Generator};
use crate::params::Params;
use alloc::{string::String, vec::Vec};
use core::fmt;
use serde::{Deserializer, Serializer, de};

/// The header as it is, and the rest in hexadecimal.
fn to_text(bytes: &[u8]) -> String {
    let body = Parts::split(bytes).expect("this release wrote it").body;
    let header = bytes[..bytes.len() - body.len()].iter().map(|&byte| char::from(byte));
    header.chain(to_hex(body)).collect()
}

fn from_text(text: &str) -> Result<Vec<u8>, StateError> {
    let hex = Parts::split(text.as_bytes())?.body;
    Ok([&text.as_bytes()[..text.len() - hex.len()], &from_hex(hex)?].concat())
}

pub(crate) fn to_hex(bytes: &[u8]) -> impl Iterator<Item = char> {
    let nibbles = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    nibbles.map(|nibble| char::from(b"0123456789abcdef"[usize::from(nibble)]))
}

pub(crate) fn from_hex(hex: &[u8]) -> Result<Vec<u8>, StateError> {
    let nibble = |digit: u8| char::from(digit).to_digit(16).ok_or(StateError::Damaged);
    let (pairs, odd) = hex.as_chunks();
    let bytes = pairs
        .iter()
        .map(|&[high, low]| Ok((nibble(high)? << 4 | nibble(low)?) as u8))
        .collect::<Result<_, _>>()?;
    if odd.is_empty() { Ok(bytes) } else { Err(StateError::Truncated) }
}

pub(crate) fn serialize<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    match serializer.is_human_readable() {
        true => serializer.serialize_str(&to_text(bytes)),
        false => serializer.serialize_bytes(bytes),
    }
}

pub(crate) fn deserialize<'de, T, D: Deserializer<'de>>(
    from_bytes: FromBytes<T>,
    deserializer: D,
) -> Result<T, D::Error> {
    match deserializer.is_human_readable() {
        true => deserializer.deserialize_str(Visitor(from_bytes)),
        false => deserializer.deserialize_byte_buf(Visitor(from_bytes)),
    }
}

/// Implements both traits by a type's `to_bytes` and `from_bytes`.
macro_rules! through_bytes {
    ([$($generics:tt)*] $type:ty $(where $($bounds:tt)*)?) => {
        impl<$($generics)*> ::serde::Serialize for $type $(where $($bounds)*)? {
            fn serialize<S: ::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                crate::rng::serde::serialize(&self.to_bytes(), serializer)
            }
        }

        impl<'de, $($generics)*> ::serde::Deserialize<'de> for $type $(where $($bounds)*)? {
            fn deserialize<D: ::serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                crate::rng::serde::deserialize(Self::from_bytes, deserializer)
            }
        }
    };
}
pub(crate) use through_bytes;

through_bytes!([F: Family, P: Params<Set = F::Set>] Generator<F, P>);
through_bytes!([Op] AnyWidth<Op> where Lagged<Op, u64>: BinaryFamily<Word = u64>);

type FromBytes<T> = fn(&[u8]) -> Result<T, StateError>;

struct Visitor<T>(FromBytes<T>);

impl<T> de::Visitor<'_> for Visitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a saved rand_trinomial generator")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.visit_bytes(&from_text(text).map_err(E::custom)?)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        self.0(bytes).map_err(E::custom)
    }
}
