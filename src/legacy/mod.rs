//! Older programs' numbers, from their seeds. **All of these fail statistical tests.**
//!
//! Each type gives the program's own outputs, and can do what the program cannot: jump, step
//! back, and save its state in a form that any CPU reads.
//!
//! ```
//! use rand_trinomial::legacy::Glibc;
//!
//! let mut rng = Glibc::new(42); // srand(42)
//! assert_eq!(rng.next_word(), 71876166);
//! rng.advance(999_998);
//! assert_eq!(rng.next_word(), 2133156255);
//! ```

mod boost;
mod glibc;
mod go;
mod musl;
mod program;
mod r250;

pub use crate::rng::AnyWidth;
pub use boost::Boost607;
pub use glibc::Glibc;
pub use go::Go;
pub use musl::Musl;
pub use r250::R250;
