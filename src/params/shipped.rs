//! The types that the build generates.

use super::sealed::{self, Refusal};
use super::{BinarySet, Params, Shipped, Streams, TernarySet};

fn restore_shipped<P: Shipped>(name: &str) -> Result<P, Refusal> {
    let expected = sealed::Set::name(P::default().set());
    match name == expected {
        true => Ok(P::default()),
        false => Err(Refusal::OtherSet(expected)),
    }
}

macro_rules! shipped_set {
    ($doc:literal, $name:ident, $degree_and_s:expr, $set_type:ty, $set:expr) => {
        #[doc = $doc]
        #[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
        pub struct $name;

        impl Params for $name {
            type Set = $set_type;

            #[inline]
            fn set(&self) -> &$set_type {
                static SET: $set_type = $set;
                &SET
            }
        }

        impl Shipped for $name {}

        impl sealed::Restore for $name {
            const DEGREE_AND_S: Option<(usize, usize)> = Some($degree_and_s);

            #[inline]
            fn restore(name: &str) -> Result<Self, Refusal> {
                restore_shipped(name)
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/sets.rs"));
