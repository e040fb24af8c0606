//! Gene expression by tau-leaping: in each short step, each reaction fires a Poisson number of times.
//!
//! A gene makes mRNA, each mRNA makes protein, and both decay.

pub const STEP: f64 = 0.05;
pub const STEPS: usize = 200;

/// The rates of transcription, mRNA's decay, translation and protein's decay.
pub const RATES: [f64; 4] = [100.0, 1.0, 10.0, 0.5];

/// The protein of one cell at the end. `poisson` draws a count of a positive mean.
#[inline]
pub fn protein(mut poisson: impl FnMut(f64) -> f64) -> f64 {
    let (mut mrna, mut protein) = (0.0, 0.0);
    for _ in 0..STEPS {
        let means = [RATES[0], RATES[1] * mrna, RATES[2] * mrna, RATES[3] * protein];
        let fired = means.map(|rate| if rate > 0.0 { poisson(rate * STEP) } else { 0.0 });
        mrna = f64::max(mrna + fired[0] - fired[1], 0.0);
        protein = f64::max(protein + fired[2] - fired[3], 0.0);
    }
    protein
}
