//! What an AArch64 CPU has.

// PMULL comes with the AES extension, and this asks for both.
cpufeatures::new!(cpu_pmull, "aes");

pub use cpu_pmull::get as has_pmull;
