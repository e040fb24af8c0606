//! Polynomials on [−1, 1] in Chebyshev's basis, from their values at fixed nodes.

pub const DEGREE: usize = 16;

/// A value for each node.
pub type Samples = [f64; DEGREE + 1];

/// cos(π·k / 16).
#[inline(always)]
pub const fn cosine(k: usize) -> f64 {
    const QUARTER: [f64; 9] = [
        1.0,
        0.980_785_280_403_230_4,
        0.923_879_532_511_286_7,
        0.831_469_612_302_545_2,
        core::f64::consts::FRAC_1_SQRT_2,
        0.555_570_233_019_602_2,
        0.382_683_432_365_089_8,
        0.195_090_322_016_128_28,
        0.0,
    ];
    let k = if k % 32 > 16 { 32 - k % 32 } else { k % 32 };
    if k > 8 { -QUARTER[16 - k] } else { QUARTER[k] }
}

/// The nodes rise from −1 to 1.
#[inline(always)]
pub const fn node(at: usize) -> f64 {
    cosine(DEGREE - at)
}

/// What each sample adds to each coefficient.
const WEIGHTS: [Samples; DEGREE + 1] = {
    let (mut weights, mut cell) = ([[0.0; DEGREE + 1]; DEGREE + 1], 0);
    while cell < (DEGREE + 1) * (DEGREE + 1) {
        let (at, k) = (cell / (DEGREE + 1), cell % (DEGREE + 1));
        let halves = (at % DEGREE == 0) as u32 + (k % DEGREE == 0) as u32;
        weights[at][k] = cosine(k * (DEGREE - at)) / ((DEGREE / 2) << halves) as f64;
        cell += 1;
    }
    weights
};

/// It has one coefficient to spare, for an integral.
#[derive(Clone, Copy, PartialEq, Default)]
pub struct Chebyshev([f64; DEGREE + 2]);

impl Chebyshev {
    #[inline]
    pub fn through(samples: &Samples) -> Self {
        let mut this = Self::default();
        for (sample, weights) in samples.iter().zip(&WEIGHTS) {
            this.0.iter_mut().zip(weights).for_each(|(sum, weight)| *sum += sample * weight);
        }
        this
    }

    /// The size of the last coefficients. It estimates the error of a fit.
    #[inline]
    pub fn remainder(&self) -> f64 {
        self.0[DEGREE - 2..].iter().map(|coefficient| coefficient.abs()).sum()
    }

    /// The values at several points, by Clenshaw's recurrence. Their steps do not wait for each other.
    #[inline(always)]
    pub fn at_each<const N: usize>(&self, points: [f64; N]) -> [f64; N] {
        let (mut last, mut before) = ([0.0; N], [0.0; N]);
        for coefficient in self.0[1..].iter().rev() {
            for at in 0..N {
                (last[at], before[at]) =
                    ((coefficient - before[at]) + 2.0 * points[at] * last[at], last[at]);
            }
        }
        core::array::from_fn(|at| (self.0[0] - before[at]) + points[at] * last[at])
    }

    #[inline(always)]
    pub fn at(&self, point: f64) -> f64 {
        self.at_each([point])[0]
    }

    /// The integral from −1.
    #[inline]
    pub fn integral(&self) -> Self {
        let mut sums = Self::default();
        for k in 1..DEGREE + 2 {
            let before = if k == 1 { 2.0 * self.0[0] } else { self.0[k - 1] };
            sums.0[k] = (before - self.0.get(k + 1).unwrap_or(&0.0)) * (0.5 / k as f64);
            sums.0[0] += if k % 2 == 0 { -sums.0[k] } else { sums.0[k] };
        }
        sums
    }

    #[inline]
    pub fn derivative(&self) -> Self {
        let mut slopes = Self::default();
        for k in (0..DEGREE).rev() {
            slopes.0[k] = slopes.0[k + 2] + 2.0 * (k + 1) as f64 * self.0[k + 1];
        }
        slopes.0[0] *= 0.5;
        slopes
    }
}
