//! A distribution is stored as the arguments of its `new`, by name, and loads through `new`.
//! So a stored one does not depend on the method, and a damaged one is refused.

/// Implements serde's traits. `$stored` is the struct's name in the formats that write one.
///
/// Each field comes with the expression that gives its value, and `$load` makes the distribution from the fields.
macro_rules! stored {
    ($name:ident $(<$generic:ident: $bound:path>)? as $stored:ident, |$this:ident| { $($field:ident: $type:ty = $value:expr),* }, $load:expr) => {
        #[cfg(feature = "serde")]
        const _: () = {
            use serde::{Deserialize, Deserializer, Serialize, Serializer};

            #[derive(Serialize, Deserialize)]
            #[serde(deny_unknown_fields)]
            struct $stored$(<$generic: $bound>)? {
                $($field: $type),*
            }

            impl$(<$generic: $bound + Serialize>)? Serialize for self::$name$(<$generic>)? {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    let $this = self;
                    $stored { $($field: $value),* }.serialize(serializer)
                }
            }

            impl<'de $(, $generic: $bound + Deserialize<'de>)?> Deserialize<'de> for self::$name$(<$generic>)? {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let $stored { $($field),* } = $stored$(::<$generic>)?::deserialize(deserializer)?;
                    $load.map_err(<D::Error as serde::de::Error>::custom)
                }
            }
        };
    };
}
pub(crate) use stored;

/// A parameter that may be infinite, which JSON writes as `null`. A binary format stores it as a plain
/// number, or with `IS_OPTION` as an `Option`. It is no `Option` itself, as serde lets those be missing.
#[cfg(feature = "serde")]
pub struct MaybeInfinite<F, const IS_OPTION: bool>(pub Option<F>);

#[cfg(feature = "serde")]
const _: () = {
    use super::float::{Float, is_finite};
    use alloc::string::String;
    use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, MapAccess, Visitor};
    use serde::{Serialize, Serializer};

    impl<F: Float, const IS_OPTION: bool> MaybeInfinite<F, IS_OPTION> {
        /// The parameter, where none stands for this infinity.
        pub fn or(self, infinity: f64) -> F {
            self.0.unwrap_or(F::rounded(infinity))
        }
    }

    impl<F: Float + Serialize, const IS_OPTION: bool> Serialize for MaybeInfinite<F, IS_OPTION> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            match self.0 {
                Some(number) if !IS_OPTION => number.serialize(serializer),
                // TOML would leave out a field that is none, so a text format gets the number.
                Some(number) if is_finite(number) || serializer.is_human_readable() => {
                    serializer.serialize_some(&number)
                }
                _ => serializer.serialize_none(),
            }
        }
    }

    impl<'de, F: Float + Deserialize<'de>, const IS_OPTION: bool> Deserialize<'de>
        for MaybeInfinite<F, IS_OPTION>
    {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Ok(Self(if deserializer.is_human_readable() {
                deserializer.deserialize_any(NumberOrNull)?.map(F::rounded)
            } else if IS_OPTION {
                Option::deserialize(deserializer)?
            } else {
                Some(F::deserialize(deserializer)?)
            }))
        }
    }

    struct NumberOrNull;

    impl<'de> Visitor<'de> for NumberOrNull {
        type Value = Option<f64>;

        fn expecting(&self, f: &mut core::fmt::Formatter) -> core::fmt::Result {
            f.write_str("a number, or null for an infinite one")
        }

        fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
            Ok(Some(number))
        }

        fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
            Ok(Some(number as f64))
        }

        fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
            Ok(Some(number as f64))
        }

        fn visit_unit<E>(self) -> Result<Self::Value, E> {
            Ok(None)
        }

        fn visit_none<E>(self) -> Result<Self::Value, E> {
            Ok(None)
        }

        fn visit_some<D: Deserializer<'de>>(self, number: D) -> Result<Self::Value, D::Error> {
            f64::deserialize(number).map(Some)
        }

        /// CSV and XML have only text.
        fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
            (!text.is_empty()).then(|| text.parse().map_err(E::custom)).transpose()
        }

        /// XML's elements, and JSON's numbers of arbitrary precision, come as a map with one text.
        fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
            let entry = map.next_entry::<IgnoredAny, String>()?;
            entry.map_or(Ok(None), |(_, text)| self.visit_str(&text))
        }
    }
};
