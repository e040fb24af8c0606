//! What an AArch64 CPU has.

// This asks for the AES rounds and for PMULL, the carry-less product, which come together.
cpufeatures::new!(cpu_aes, "aes");

pub use cpu_aes::get as has_aes;
