//! `--like`: older programs, from their seeds.

use super::any::{Distribution, Fill, fill_words};
use crate::failure::Failure;
use rand_trinomial::legacy::{Boost607, Glibc, Go, Musl, R250};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Program {
    /// rand() and random() of the GNU C library
    Glibc,
    /// random() of the musl C library, as on Alpine Linux
    Musl,
    /// Uint64 of Go's math/rand
    Go,
    /// Boost's lagged_fibonacci607, whose words have 48 bits
    Boost607,
    /// GSL's r250
    R250,
}

impl Program {
    /// Without a seed, it starts as the program does.
    pub fn start(self, seed: Option<i128>) -> Result<Box<dyn Fill>, Failure> {
        fn within<T: TryFrom<i128>>(seed: i128, range: &str) -> Result<T, Failure> {
            let cause = format!("this program's seeds are from {range}");
            T::try_from(seed).map_err(|_| Failure::at("--seed", cause))
        }
        Ok(match self {
            Self::Glibc => Box::new(Glibc::new(within(seed.unwrap_or(1), "0 to 2^32 - 1")?)),
            Self::Musl => Box::new(Musl::new(within(seed.unwrap_or(1), "0 to 2^32 - 1")?)),
            Self::Go => Box::new(Go::new(within(seed.unwrap_or(1), "-2^63 to 2^63 - 1")?)),
            Self::Boost607 => {
                Box::new(Boost607::new(within(seed.unwrap_or(331), "0 to 2^32 - 1")?))
            }
            Self::R250 => Box::new(R250::new(within(seed.unwrap_or(0), "0 to 2^64 - 1")?)),
        })
    }
}

macro_rules! fill {
    ($program:ty, $bits:literal, $double:expr) => {
        impl Fill for $program {
            fn bits(&self) -> u32 {
                $bits
            }

            fn fill(&mut self, out: &mut [u8]) {
                fill_words(out, self.width(), || self.next_word().into());
            }

            fn fill_reals(
                &mut self,
                distribution: Distribution,
                out: &mut [f64],
            ) -> Result<(), &'static str> {
                let double: Option<fn(&mut Self) -> f64> = $double;
                match (distribution, double) {
                    (Distribution::Uniform, Some(double)) => out.fill_with(|| double(self)),
                    (Distribution::Uniform, None) => {
                        return Err("this program gives only integers; use dec");
                    }
                    _ => {
                        return Err(
                            "--like gives a program's words and doubles, not other distributions",
                        );
                    }
                }
                Ok(())
            }

            fn skip(&mut self, distance: &[u64]) {
                self.advance_big(distance);
            }
        }
    };
}

fill!(Glibc, 31, None);
fill!(Musl, 31, None);
fill!(Go, 64, Some(Go::next_f64));
fill!(Boost607, 48, Some(Boost607::next_f64));
fill!(R250, 32, Some(R250::next_f64));
