//! 2 × 2 matrices of polynomials, which keep their transforms from one product to the next.

use super::bits;
use super::fft::{Fft, Spectra};
use super::product::{FFT_FROM, add_product};
use crate::arch::poly::Multiplier;
use alloc::{vec, vec::Vec};

/// Two polynomials, as words.
pub(super) type Column = [Vec<u64>; 2];

pub(super) struct Matrix {
    multiplier: Multiplier,
    columns: [Column; 2],
    /// The entries' values, from the first product that needed them.
    spectra: Option<(Fft, Spectra<4>)>,
}

impl Matrix {
    pub fn new(multiplier: Multiplier, mut columns: [Column; 2]) -> Self {
        columns.as_flattened_mut().iter_mut().for_each(bits::trim);
        Self { multiplier, columns, spectra: None }
    }

    /// The words of its longest entry.
    pub fn words(&self) -> usize {
        self.columns.as_flattened().iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The spectra of the entries, by columns.
    fn transformed(&self, fft: Fft) -> Spectra<4> {
        let mut room = fft.room();
        for (values, entry) in room.each_mut().into_iter().zip(self.columns.as_flattened()) {
            fft.transform(values, entry);
        }
        room
    }

    /// The product with a column.
    pub fn apply(&mut self, column: [&[u64]; 2]) -> Column {
        let (own, len) = (self.words(), column[0].len().max(column[1].len()));
        let mut out = [(); 2].map(|()| vec![0; own + len]);
        // Each transform serves two products or more, so it pays sooner than in one.
        if !Multiplier::HAS_FFT || own.min(len) < FFT_FROM / 3 {
            for (entries, factor) in self.columns.iter().zip(column) {
                for (out, entry) in out.iter_mut().zip(entries) {
                    add_product(self.multiplier, out, entry, factor);
                }
            }
            return out;
        }
        if self.spectra.is_none() {
            // With room for a matrix that is a little longer.
            let fft = Fft::new(self.multiplier, 2 * own + 4);
            self.spectra = Some((fft, self.transformed(fft)));
        }
        let (fft, spectra) = self.spectra.as_ref().expect("they were just made");
        let (entries, mut room, step) = (spectra.each(), fft.room(), fft.words() - own);
        let [f, g, spare] = room.each_mut();
        for start in (0..len).step_by(step) {
            fft.transform(f, bits::part(column[0], start, start + step));
            fft.transform(g, bits::part(column[1], start, start + step));
            for (row, out) in out.iter_mut().enumerate() {
                fft.add_products(
                    &mut out[start..],
                    &[[entries[row], f], [entries[2 + row], g]],
                    spare,
                );
            }
        }
        out
    }

    /// The product `self · first`.
    pub fn after(mut self, first: Self) -> Self {
        let words = self.words() + first.words();
        let columns = match &first.spectra {
            Some((fft, theirs)) if Multiplier::HAS_FFT && words <= fft.words() => {
                let (ours, mut spare) = (self.transformed(*fft), fft.room::<1>());
                let (ours, [u, q, v, r]) = (ours.each(), theirs.each());
                [[u, q], [v, r]].map(|[f, g]| {
                    [0, 1].map(|row| {
                        let (mut out, pairs) =
                            (vec![0; words], [[ours[row], f], [ours[2 + row], g]]);
                        fft.add_products(&mut out, &pairs, spare.each_mut()[0]);
                        out
                    })
                })
            }
            _ => first.columns.each_ref().map(|[f, g]| self.apply([f, g])),
        };
        Self::new(self.multiplier, columns)
    }
}
