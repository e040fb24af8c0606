//! The saved form through `serde`: bytes in a binary format, and in a text format one string,
//! which no tool can round to a double.

use super::Generator;
use super::family::Family;
use super::saved::Parts;
use crate::StateError;
use crate::params::Params;
use alloc::{string::String, vec::Vec};
use core::{fmt, marker::PhantomData};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// The header as it is, and the rest in hexadecimal.
fn to_text(bytes: &[u8]) -> String {
    let body = Parts::split(bytes).expect("this release wrote it").body;
    let header = bytes[..bytes.len() - body.len()].iter().map(|&byte| char::from(byte));
    let nibbles = body.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    header
        .chain(nibbles.map(|nibble| char::from(b"0123456789abcdef"[usize::from(nibble)])))
        .collect()
}

fn from_text(text: &str) -> Result<Vec<u8>, StateError> {
    let hex = Parts::split(text.as_bytes())?.body;
    let mut bytes = text.as_bytes()[..text.len() - hex.len()].to_vec();
    let nibble = |digit: u8| char::from(digit).to_digit(16).ok_or(StateError::Damaged);
    let (pairs, odd) = hex.as_chunks();
    for &[high, low] in pairs {
        bytes.push((nibble(high)? << 4 | nibble(low)?) as u8);
    }
    if odd.is_empty() { Ok(bytes) } else { Err(StateError::Truncated) }
}

impl<F: Family, P: Params<Set = F::Set>> Serialize for Generator<F, P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.serialize_str(&to_text(&self.to_bytes())),
            false => serializer.serialize_bytes(&self.to_bytes()),
        }
    }
}

impl<'de, F: Family, P: Params<Set = F::Set>> Deserialize<'de> for Generator<F, P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_str(Visitor(PhantomData)),
            false => deserializer.deserialize_byte_buf(Visitor(PhantomData)),
        }
    }
}

struct Visitor<F, P>(PhantomData<(F, P)>);

impl<F: Family, P: Params<Set = F::Set>> de::Visitor<'_> for Visitor<F, P> {
    type Value = Generator<F, P>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a saved rand_trinomial generator")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.visit_bytes(&from_text(text).map_err(E::custom)?)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        Generator::from_bytes(bytes).map_err(E::custom)
    }
}
