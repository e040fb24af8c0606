//! Indices that are drawn in proportion to their weights.
//!
//! | the weights change | take | a draw costs |
//! |---|---|---|
//! | never | [`WeightedAliasIndex`] | one look-up, after a table is built |
//! | a few at a time | [`WeightedTreeIndex`] | log n steps, as an update does |
//! | all, at every draw | [`WeightedSlice`] | a pass over the weights, and no allocation |

pub(in crate::sample) mod alias;
mod index;
mod slice;
mod tree;
mod weight;

pub use alias::WeightedAliasIndex;
#[doc(no_inline)]
pub use rand::distr::weighted::*;
pub use slice::WeightedSlice;
pub use tree::WeightedTreeIndex;
pub use weight::AliasableWeight;
