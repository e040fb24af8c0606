//! Measures our generators beside their peers. Run it through `benches/compare`.
//!
//! With the feature `native` it is only a peer, for the generators that need compiler flags.

#![cfg_attr(feature = "native", feature(portable_simd))]

#[cfg(not(feature = "native"))]
extern crate alloc;

#[cfg(not(feature = "native"))]
mod agents;
#[cfg(all(feature = "native", target_arch = "x86_64", target_feature = "aes"))]
mod arch;
mod case;
#[cfg(not(feature = "native"))]
mod chart;
#[cfg(not(feature = "native"))]
mod distributions;
#[cfg(not(feature = "native"))]
mod inversion;
#[cfg(not(feature = "native"))]
mod keyed;
#[cfg(feature = "native")]
mod native;
#[cfg(not(feature = "native"))]
mod programs;
#[cfg(not(feature = "native"))]
mod remote;
#[cfg(not(feature = "native"))]
mod report;
#[cfg(not(feature = "native"))]
mod rows;
#[cfg(not(feature = "native"))]
mod samplers;
#[cfg(not(feature = "native"))]
mod sobol;
#[cfg(not(feature = "native"))]
mod words;

#[cfg(feature = "native")]
fn main() -> std::io::Result<()> {
    let mut cases = case::Cases::new();
    native::add(&mut cases);
    for name in std::io::stdin().lines() {
        println!("{}", cases.time(&name?).map_or(String::new(), |time| time.to_string()));
    }
    Ok(())
}

#[cfg(not(feature = "native"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    report::run()
}
