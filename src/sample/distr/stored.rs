//! A distribution is stored as the arguments of its `new`, by name, and loads through `new`.
//! So a stored one does not depend on the method, and a damaged one is refused.

/// Implements serde's traits. `$stored` is the struct's name in the formats that write one.
///
/// The short form is for a type that keeps its arguments as fields. In the long one, each field has
/// its value, and `$load` makes the distribution from the fields.
macro_rules! stored {
    ($name:ident $(<$generic:ident: $bound:path>)? as $stored:ident { $($field:ident: $type:ty),* }) => {
        stored!($name $(<$generic: $bound>)? as $stored, |it| { $($field: $type = it.$field),* }, Self::new($($field),*));
    };
    ($name:ident $(<$generic:ident: $bound:path>)? as $stored:ident, |$this:ident| { $($field:ident: $type:ty = $value:expr),* }, $load:expr) => {
        #[cfg(feature = "serde")]
        const _: () = {
            use serde::{Deserialize, Deserializer, Serialize, Serializer};

            #[derive(Serialize, Deserialize)]
            #[serde(deny_unknown_fields)]
            struct $stored$(<$generic>)? { $($field: $type),* }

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
pub(super) use stored;
