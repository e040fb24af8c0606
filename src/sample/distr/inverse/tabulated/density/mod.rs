//! Integrates a user's density, so that its quantiles can be tabulated.
//!
//! From each given point, and from 0, cells grow geometrically to the next such point or towards infinity.
//! So the search covers every scale. Each round then halves the cells, and shortens the ends, that miss their tolerance.

mod cell;
mod end;

use super::chebyshev::DEGREE;
use super::curve::{Batch, MOST_EVALUATIONS, evaluated};
use crate::sample::distr::inverse::error::{InversionError, ensure};
use crate::sample::distr::method::inverse::tail::Tail;
use crate::sample::distr::method::math::{greater, lesser};
use alloc::{boxed::Box, vec, vec::Vec};
use cell::Cell;
use end::{End, Reach, binade, least_distance};

/// A stretch of the range. The first two kinds still wait for their samples.
enum Part {
    NewCell([f64; 2]),
    NewEnd(Reach),
    Cell(Box<Cell>),
    End(End),
}

impl Part {
    #[inline]
    fn mass(&self) -> f64 {
        match self {
            Self::Cell(cell) => cell.mass,
            Self::End(end) => end.mass,
            _ => 0.0,
        }
    }

    #[inline]
    fn sample(&self, at: usize) -> Option<f64> {
        if let Self::Cell(cell) = self { Some(cell.samples[at]) } else { None }
    }
}

/// Cells from `origin + from` out to the point `last`, four to an octave of the distance. They come in rising order.
#[inline]
fn cells(origin: f64, from: f64, last: f64) -> Vec<Part> {
    let (mut offset, mut edges) = (from, Vec::new());
    while (offset * 1.1).abs() < (last - origin).abs() {
        edges.push(origin + offset);
        offset += 0.25 * binade(offset).copysign(from);
    }
    edges.push(last);
    if from < 0.0 {
        edges.reverse();
    }
    edges.windows(2).map(|pair| Part::NewCell([pair[0], pair[1]])).collect()
}

/// The first parts between two neighbouring points, of which one is finite.
#[inline]
fn first_parts(low: f64, high: f64) -> Result<Vec<Part>, InversionError> {
    let (half, mut parts) = (0.5 * high - 0.5 * low, Vec::new());
    for (origin, sign) in [(low, 1.0), (high, -1.0)].into_iter().filter(|side| side.0.is_finite()) {
        let offset =
            sign * greater(binade(lesser(half, 1.0)) / 16_777_216.0, least_distance(origin));
        ensure!(
            2.0 * offset.abs() < half,
            "the points {low:e} and {high:e} have too few floats between them"
        );
        let far = Reach {
            origin,
            offset: sign * lesser(greater(binade(origin), 1.0) * 4_294_967_296.0, binade(1e305)),
            is_outward: true,
        };
        let last = if half.is_finite() { low + half } else { origin + far.offset };
        let (inner, outer) =
            (Some(Reach { origin, offset, is_outward: false }), half.is_infinite().then_some(far));
        parts.extend(if sign > 0.0 { inner } else { outer }.map(Part::NewEnd));
        parts.extend(cells(origin, offset, last));
        parts.extend(if sign > 0.0 { outer } else { inner }.map(Part::NewEnd));
    }
    Ok(parts)
}

/// A formula such as x^50 · e^−x underflows to 0, and further out becomes NaN. This sets such values to 0.
#[inline]
fn forgive_overflow(points: &[f64], values: &mut [f64], sign: f64) {
    let pairs = || points.iter().map(|x| sign * x).zip(values.iter().copied());
    let last_mass = pairs().filter(|pair| pair.1 > 0.0).map(|pair| pair.0).fold(f64::MIN, greater);
    let first_zero = pairs()
        .filter(|pair| pair.1 == 0.0 && pair.0 > last_mass)
        .map(|pair| pair.0)
        .fold(f64::MAX, lesser);
    for (_, value) in
        points.iter().zip(values).filter(|(x, value)| sign * **x > first_zero && value.is_nan())
    {
        *value = 0.0;
    }
}

/// A density in parts, with the mass below each part and the mass above it.
pub struct Density {
    parts: Vec<Part>,
    below: Vec<f64>,
    above: Vec<f64>,
    total: f64,
}

impl Density {
    #[inline]
    pub fn new(density: Batch, points: &[f64]) -> Result<Self, InversionError> {
        ensure!(
            points.len() >= 2,
            "a density needs two points or more, for the ends of its range, but {} are given",
            points.len()
        );
        for (at, pair) in points.windows(2).enumerate() {
            ensure!(
                pair[0] < pair[1],
                "the points must rise, but {} at index {} follows {}",
                pair[1],
                at + 1,
                pair[0]
            );
        }
        let (range, mut parts, mut evaluations) =
            ([points[0], points[points.len() - 1]], Vec::new(), 0);
        for pair in points.windows(2) {
            let edges =
                if pair[0] < -1e-290 && 1e-290 < pair[1] { &[pair[0], 0.0, pair[1]] } else { pair };
            for pair in edges.windows(2) {
                parts.extend(first_parts(pair[0], pair[1])?);
                ensure!(
                    parts.len() * (DEGREE + 1) <= MOST_EVALUATIONS,
                    "{} points would need more than {MOST_EVALUATIONS} evaluations of the density",
                    points.len()
                );
            }
        }
        while sample(&mut parts, density, range, &mut evaluations)? {
            parts = refined(parts)?;
        }
        let (mut below, mut above) = (vec![0.0; parts.len()], vec![0.0; parts.len()]);
        for at in 1..parts.len() {
            let back = parts.len() - at;
            (below[at], above[back - 1]) =
                (below[at - 1] + parts[at - 1].mass(), above[back] + parts[back].mass());
        }
        let total = parts[0].mass() + above[0];
        ensure!(
            total > 1e-300,
            "the density is 0 wherever it was sampled, from {} to {}; give a point near its mode",
            range[0],
            range[1]
        );
        Ok(Self { parts, below, above, total })
    }

    #[inline]
    pub fn quantile(&self, tail: Tail) -> f64 {
        let mass = tail.size() * self.total;
        let at = match tail.is_upper() {
            true => self.above.partition_point(|&above| above >= mass),
            false => self.below.partition_point(|&below| below < mass) - 1,
        };
        // This share of the part's mass lies on the tail's own side.
        let near = lesser(
            (mass - if tail.is_upper() { self.above[at] } else { self.below[at] })
                / self.parts[at].mass(),
            1.0,
        );
        let from = |is_below: bool| if is_below == tail.is_upper() { 1.0 - near } else { near };
        match &self.parts[at] {
            Part::Cell(cell) => cell.quantile(from(true)),
            Part::End(end) => end.quantile(from(end.reach.stops_below())),
            _ => unreachable!("every part has been sampled"),
        }
    }
}

/// Samples the new parts, by one call of the density. Returns whether there were any.
#[inline]
fn sample(
    parts: &mut [Part],
    density: Batch,
    range: [f64; 2],
    evaluations: &mut usize,
) -> Result<bool, InversionError> {
    let mut points = Vec::new();
    for part in &*parts {
        match part {
            Part::NewCell(range) => points.extend(cell::points(*range)),
            Part::NewEnd(reach) => points.extend(reach.points()),
            _ => {}
        }
    }
    let Some(&middle) = points.get(points.len() / 2) else { return Ok(false) };
    *evaluations += points.len();
    ensure!(
        *evaluations <= MOST_EVALUATIONS,
        "the density is too rough near x = {middle:e}: {MOST_EVALUATIONS} evaluations did not suffice"
    );
    let mut values = evaluated(density, &points)?;
    range
        .iter()
        .filter(|end| end.is_infinite())
        .for_each(|end| forgive_overflow(&points, &mut values, end.signum()));
    // Of the bad values, the one nearest to 0 is named, as that is the likeliest to mean something to the user.
    let faults = points.iter().zip(&values).filter(|pair| !(0.0..f64::INFINITY).contains(pair.1));
    if let Some((x, &value)) = faults.min_by(|one, other| one.0.abs().total_cmp(&other.0.abs())) {
        ensure!(!value.is_nan(), "the density is NaN at x = {x:e}");
        ensure!(value > 0.0, "the density is negative at x = {x:e}: it is {value:e}");
        ensure!(
            false,
            "the density is infinite at x = {x:e}: it is not integrable there, or that pole must be one of the points"
        );
    }
    let mut values = values.into_iter();
    for part in parts {
        let mut next = |_| values.next().expect("they are counted");
        match *part {
            Part::NewCell(range) => {
                *part = Part::Cell(Box::new(Cell::new(range, core::array::from_fn(&mut next))))
            }
            Part::NewEnd(reach) => {
                *part = Part::End(End::new(reach, core::array::from_fn(&mut next)))
            }
            _ => {}
        }
    }
    Ok(true)
}

/// The same range, with new parts in place of those that miss their tolerance.
#[inline]
fn refined(parts: Vec<Part>) -> Result<Vec<Part>, InversionError> {
    let total: f64 = parts.iter().map(Part::mass).sum();
    let outer = |at: usize| {
        [
            at.checked_sub(1).and_then(|at| parts[at].sample(DEGREE - 1)),
            parts.get(at + 1).and_then(|part| part.sample(1)),
        ]
    };
    let (neighbours, mut next): (Vec<_>, _) = ((0..parts.len()).map(outer).collect(), Vec::new());
    for (part, outer) in parts.into_iter().zip(neighbours) {
        match &part {
            Part::Cell(cell) => {
                let ([low, high], is_rough) =
                    (cell.range, cell.error > greater(2e-14 * total, 2e-12 * cell.mass));
                ensure!(
                    cell.mass < 1e305,
                    "the density is not integrable near x = {low:e}, or its integral overflows"
                );
                if cell.is_wide() && (is_rough || cell.has_spike(outer)) {
                    let middle = 0.5 * low + 0.5 * high;
                    next.extend([[low, middle], [middle, high]].map(Part::NewCell));
                    continue;
                }
                ensure!(
                    !is_rough || cell.error <= 2e-12 * total,
                    "the density is not integrable near x = {low:e}, or its pole or jump there must be one of the points"
                );
            }
            // While no mass is found, the search goes on to all scales.
            Part::End(end) if end.error > 1e-12 * total || total == 0.0 => {
                let Reach { origin, offset, is_outward } = end.reach;
                if let Some(reach) = end.reach.shortened() {
                    let (near, far) =
                        if is_outward { (offset, reach.offset) } else { (reach.offset, offset) };
                    let mut parts = cells(origin, near, origin + far);
                    parts.insert(
                        if reach.stops_below() { 0 } else { parts.len() },
                        Part::NewEnd(reach),
                    );
                    next.extend(parts);
                    continue;
                }
                let place = if is_outward { f64::INFINITY.copysign(offset) } else { origin };
                ensure!(
                    end.error <= 4e-12 * total,
                    "the density is not integrable towards x = {place}, or is too rough there"
                );
            }
            _ => {}
        }
        next.push(part);
    }
    Ok(next)
}
