//! `trinomial stream --sobol`.

use crate::failure::Failure;
use crate::generator::GeneratorFlags;
use rand_trinomial::internal::Sobol;
use std::io::Write;

/// How a coordinate is written.
#[derive(Clone, Copy)]
pub enum Coordinate {
    Raw,
    Hex,
    Dec,
    F64,
}

/// Some points of one sequence, and where they start and end.
pub struct Points {
    sobol: Sobol,
    numbers: std::ops::Range<u128>,
}

impl Points {
    /// Without a count, they go on to the last point.
    pub fn new(
        dimensions: usize,
        is_scrambled: bool,
        flags: &GeneratorFlags,
        count: Option<u128>,
    ) -> Result<Self, Failure> {
        let sobol = match is_scrambled {
            true => Sobol::replicate(dimensions, flags.seed()?, flags.stream.unwrap_or(0)),
            false => Sobol::unscrambled(dimensions),
        };
        let sobol = sobol.map_err(|cause| Failure::at("--sobol", cause))?;
        let past_the_end = |flag| Failure::at(flag, "the points end at number 2^64 - 1");
        let first = u128::from(u64::try_from(&flags.skip).map_err(|_| past_the_end("--skip"))?);
        let end = count.map_or(1 << 64, |count| count.saturating_add(first));
        if end > 1 << 64 {
            Err(past_the_end("--count"))
        } else {
            Ok(Self { sobol, numbers: first..end })
        }
    }

    /// As text, each point has a line, with spaces between its coordinates.
    pub fn write(self, coordinate: Coordinate, mut out: impl Write) -> Result<(), Failure> {
        let (dimensions, mut bytes) = (self.sobol.dimensions(), Vec::new());
        let block = 8192usize.div_ceil(dimensions);
        for first in self.numbers.clone().step_by(block) {
            let len = (self.numbers.end - first).min(block as u128) as usize * dimensions;
            let (mut words, mut reals) = (vec![0; len], vec![0.0; len]);
            self.sobol.fill_u64(first as u64, &mut words).map_err(Failure::input)?;
            self.sobol.fill_f64(first as u64, &mut reals).map_err(Failure::input)?;
            for (at, (word, real)) in (1..).zip(words.into_iter().zip(reals)) {
                let end = if at % dimensions == 0 { '\n' } else { ' ' };
                match coordinate {
                    Coordinate::Raw => bytes.write_all(&word.to_le_bytes()),
                    Coordinate::Hex => write!(bytes, "{word:016x}{end}"),
                    Coordinate::Dec => write!(bytes, "{word}{end}"),
                    Coordinate::F64 => write!(bytes, "{real}{end}"),
                }?;
            }
            out.write_all(&bytes)?;
            bytes.clear();
        }
        Ok(out.flush()?)
    }
}
