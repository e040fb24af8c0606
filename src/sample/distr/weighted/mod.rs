//! Indices that are drawn in proportion to their weights.
//!
//! | the weights change | take | a draw costs |
//! |---|---|---|
//! | never | [`WeightedAliasIndex`] | one look-up, after a table is built |
//! | all, at every draw | [`WeightedSlice`] | a pass over the weights, and no allocation |

mod alias;
mod slice;
mod weight;

pub use alias::WeightedAliasIndex;
pub use rand::distr::weighted::{Error, Weight, WeightedIndex};
pub use slice::WeightedSlice;
pub use weight::AliasableWeight;
