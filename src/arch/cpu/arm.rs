//! What an AArch64 CPU has.

// This asks for the AES rounds and for PMULL, the carry-less product, which come together.
cpufeatures::new!(cpu_aes, "aes");

/// `cpufeatures` reads the target's features, but can ask only Linux, Android and Apple's systems.
/// `std` can also ask Windows and the BSDs.
#[inline]
pub fn has_aes() -> bool {
    #[cfg(feature = "std")]
    return cpu_aes::get() || std::arch::is_aarch64_feature_detected!("aes");
    #[cfg(not(feature = "std"))]
    cpu_aes::get()
}
