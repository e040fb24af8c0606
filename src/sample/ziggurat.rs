//! McFarland's ziggurat, as a pure function of one word. `docs/definitions.md` defines it.
//! Every operation here is frozen.

use super::hashes::Hashes;
use crate::algebra::real::{exp_minus, ln};

const LAYERS: usize = 1024;

/// Equal rectangles under a density that falls from 1, and the regions that they leave.
/// Region 0 is the tail, and region j lies above layer j − 1 and beside layer j.
pub(super) struct Tables {
    /// The layers that fit. A word that names a later one is rejected.
    pub layers: usize,
    /// The top right corner of each layer, and then (0, 1). Each x is over 2^53.
    pub x: [f64; LAYERS],
    pub y: [f64; LAYERS],
    /// Picks a region by its area.
    pub aliases: [u64; LAYERS],
}

/// A density on x ≥ 0, without its constant factor.
pub(super) trait Curve {
    const TABLES: &Tables;
    /// Whether it is mirrored at 0.
    const SIGNED: bool;
    /// From here on the density lies under its chords.
    const CONVEX_FROM: f64;

    fn density(x: f64) -> f64;
    /// A bound of |density″| / density, up to `x`.
    fn bend(x: f64) -> f64;
    /// A value beyond `start`.
    fn tail(start: f64, hashes: &mut Hashes) -> f64;
}

pub enum Normal {}

impl Curve for Normal {
    const TABLES: &Tables = {
        static TABLES: Tables = include!(concat!(env!("OUT_DIR"), "/normal.rs"));
        &TABLES
    };
    const SIGNED: bool = true;
    const CONVEX_FROM: f64 = 1.0;

    #[inline]
    fn density(x: f64) -> f64 {
        exp_minus(0.5 * x * x)
    }

    #[inline]
    fn bend(x: f64) -> f64 {
        1.0 + x * x
    }

    /// Marsaglia's method (1964).
    fn tail(start: f64, hashes: &mut Hashes) -> f64 {
        loop {
            let excess = -ln(hashes.unit()) / start;
            if excess * excess < -2.0 * ln(hashes.unit()) {
                return start + excess;
            }
        }
    }
}

pub enum Exponential {}

impl Curve for Exponential {
    const TABLES: &Tables = {
        static TABLES: Tables = include!(concat!(env!("OUT_DIR"), "/exponential.rs"));
        &TABLES
    };
    const SIGNED: bool = false;
    const CONVEX_FROM: f64 = 0.0;

    #[inline]
    fn density(x: f64) -> f64 {
        exp_minus(x)
    }

    #[inline]
    fn bend(_: f64) -> f64 {
        1.0
    }

    fn tail(start: f64, hashes: &mut Hashes) -> f64 {
        start - ln(hashes.unit())
    }
}

const UNIT: f64 = 1.0 / (1u64 << 53) as f64;

#[inline(always)]
pub(super) fn value<L: Curve>(word: u64) -> f64 {
    let layer = word as usize % LAYERS;
    if layer < const { L::TABLES.layers } {
        let top = if L::SIGNED { word as i64 >> 10 } else { (word >> 11) as i64 };
        (top | 1) as f64 * L::TABLES.x[layer]
    } else {
        rejected_value::<L>(word)
    }
}

/// The same number as [`value`], without the conversion that vectors lack before AVX-512.
#[cfg(feature = "rand")]
#[inline(always)]
pub(super) fn value_in_vectors<L: Curve>(word: u64) -> f64 {
    // Each half of the numerator is put in the low bits of a large float, which is then subtracted.
    const LOW: f64 = (1u64 << 52) as f64;
    const HIGH: f64 = (1u128 << 84) as f64;
    let (layer, top) =
        (word as usize % LAYERS, if L::SIGNED { (word ^ 1 << 63) >> 10 } else { word >> 11 });
    if layer >= const { L::TABLES.layers } {
        return rejected_value::<L>(word);
    }
    let offset = HIGH + LOW + if L::SIGNED { 1.0 / UNIT } else { 0.0 };
    let high = f64::from_bits(HIGH.to_bits() | top >> 32) - offset;
    (high + f64::from_bits(LOW.to_bits() | top & 0xFFFF_FFFF | 1)) * L::TABLES.x[layer]
}

/// The word itself if both ziggurats accept it at once, and otherwise a similar word that they do.
#[cfg(feature = "rand")]
#[inline(always)]
pub(super) fn accepted(word: u64) -> u64 {
    const LAST: u64 = Exponential::TABLES.layers as u64 - 1;
    const _: () = assert!(LAST < Normal::TABLES.layers as u64);
    word & !(LAYERS as u64 - 1) | (word % LAYERS as u64).min(LAST)
}

#[cold]
#[inline(never)]
pub(super) fn rejected_value<L: Curve>(word: u64) -> f64 {
    let (Tables { x, y, aliases, .. }, mut hashes) = (L::TABLES, Hashes::of(word));
    let signed = |value: f64| f64::from_bits(value.to_bits() | word & u64::from(L::SIGNED) << 63);
    let pick = hashes.word();
    let entry = aliases[pick as usize % LAYERS];
    let j = (if pick >> 10 < entry >> 10 { pick } else { entry }) as usize % LAYERS;
    if j == 0 {
        return signed(L::tail(x[0] / UNIT, &mut hashes));
    }
    let (left, right) = (x[j] / UNIT, x[j - 1] / UNIT);
    let (width, height) = (right - left, y[j] - y[j - 1]);
    let bulge = L::bend(right) * y[j] * width * width / 8.0 + 1e-14;
    loop {
        // A point of the box round the region: so far across, and so far down.
        let (mut across, mut down) = (hashes.unit(), hashes.unit());
        if left >= L::CONVEX_FROM {
            // Nothing above the diagonal is under the curve, so such a point is mirrored.
            (across, down) = (across.min(down), across.max(down));
        }
        let value = left + across * width;
        // Far from the diagonal, the side decides. That only saves time.
        let is_under = match (down - across) * height {
            gap if gap.abs() > bulge => gap > 0.0,
            _ => y[j] - down * height < L::density(value),
        };
        if is_under {
            return signed(value);
        }
    }
}
