//! Derives the tables of the two ziggurats, for `src/sample/ziggurat.rs` to include.
//!
//! It uses only operations that round alike on every CPU, and a test pins the result.

use crate::algebra::real::exp_minus;

/// Each layer takes 1/LAYERS of the area under the curve.
const LAYERS: usize = 1024;

/// A density on x ≥ 0 that falls from 1, with the area under it.
struct Curve {
    height: fn(f64) -> f64,
    area: f64,
}

/// Each file's name and text.
pub fn generate() -> [(&'static str, String); 2] {
    // The area is √(π/2).
    let normal = Curve { height: |x| exp_minus(0.5 * x * x), area: 1.253_314_137_315_500_3 };
    let exponential = Curve { height: exp_minus, area: 1.0 };
    [("normal.rs", tables(&normal)), ("exponential.rs", tables(&exponential))]
}

fn tables(curve: &Curve) -> String {
    let (mut x, mut y) = corners(curve);
    let layers = x.len();
    // The cap, above the last layer, ends at the curve's top.
    x.push(0.0);
    y.push(1.0);
    let mut areas: Vec<f64> =
        (1..=layers).map(|j| area_above(curve, y[j - 1], x[j], x[j - 1])).collect();
    // Further out, the tail is below the rounding of its area.
    let tail = (0..).map(|k| x[0] + f64::from(k)).take_while(|&from| (curve.height)(from) > 1e-22);
    areas.insert(0, tail.map(|from| area_above(curve, 0.0, from, from + 1.0)).sum());
    x.iter_mut().for_each(|x| *x /= (1u64 << 53) as f64);
    for table in [&mut x, &mut y, &mut areas] {
        table.resize(LAYERS, 0.0);
    }
    format!("Tables {{ layers: {layers}, x: {x:?}, y: {y:?}, aliases: {:?} }}", aliases(&areas))
}

/// The top right corners of the layers, from the bottom up, for as long as one more fits.
fn corners(curve: &Curve) -> (Vec<f64>, Vec<f64>) {
    let (mut xs, mut ys) = (Vec::new(), Vec::new());
    let (mut floor, mut too_wide) = (0.0, 16.0);
    loop {
        let fits = |x: f64| x * ((curve.height)(x) - floor) >= curve.area / LAYERS as f64;
        // Of the two widths that give the area, the layer takes the larger.
        let mut narrow = too_wide;
        while !fits(narrow) {
            (too_wide, narrow) = (narrow, narrow * (255.0 / 256.0));
            if narrow < 1e-3 {
                return (xs, ys);
            }
        }
        loop {
            let middle = 0.5 * (narrow + too_wide);
            if middle == narrow || middle == too_wide {
                break;
            }
            *(if fits(middle) { &mut narrow } else { &mut too_wide }) = middle;
        }
        floor = (curve.height)(narrow);
        xs.push(narrow);
        ys.push(floor);
    }
}

/// The area between the curve and `floor`, by Gauss and Legendre's rule of three points
/// on pieces of at most 1/128.
fn area_above(curve: &Curve, floor: f64, from: f64, to: f64) -> f64 {
    // √(3/5).
    const NODE: f64 = 0.774_596_669_241_483_4;
    let pieces = ((to - from) * 128.0) as u32 + 1;
    let half = (to - from) / f64::from(2 * pieces);
    let piece = |k| {
        let at = |node: f64| (curve.height)(from + half * (f64::from(2 * k + 1) + node)) - floor;
        half * (5.0 * (at(-NODE) + at(NODE)) + 8.0 * at(0.0)) / 9.0
    };
    (0..pieces).map(piece).sum()
}

/// Walker's alias table, by Vose's method in whole numbers. An entry is the share of its own
/// region in its top 54 bits, and the other region in its low 10.
fn aliases(areas: &[f64]) -> Vec<u64> {
    const FULL: u128 = 1 << 54;
    let total: f64 = areas.iter().sum();
    let scale = (FULL * LAYERS as u128) as f64;
    let mut shares: Vec<u128> = areas.iter().map(|area| (area / total * scale) as u128).collect();
    let (mut under, mut over): (Vec<_>, Vec<_>) = (0..LAYERS).partition(|&j| shares[j] < FULL);
    // A region that rounding leaves over is its own alias.
    let mut table: Vec<u64> = (0..LAYERS as u64).collect();
    while let (Some(small), Some(&large)) = (under.pop(), over.last()) {
        table[small] = (shares[small] as u64) << 10 | large as u64;
        shares[large] -= FULL - shares[small];
        if shares[large] < FULL {
            under.extend(over.pop());
        }
    }
    table
}
