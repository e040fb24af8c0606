//! Cholesky's factor of a covariance that may be singular, and may have been rounded.

use super::math::{greater, lesser, sqrt};
use super::triangle::Triangle;
use alloc::{vec, vec::Vec};

/// Why a matrix is no covariance.
pub enum Fault {
    Asymmetric,
    Indefinite,
}

/// The columns of a matrix L whose product with its transpose is `covariance`, one after another.
/// The covariance is square and finite, and `precision` is that of the floats that it was given in.
#[inline]
pub fn pivoted<F: Copy + Into<f64>>(covariance: &[F], precision: f64) -> Result<Vec<f64>, Fault> {
    let (len, slack) = (covariance.len().isqrt(), sqrt(precision));
    let variances = || covariance.iter().step_by(len + 1).map(|&variance| variance.into());
    // As correlations, components of very different sizes are judged alike.
    let as_correlations = || {
        if variances().any(|variance: f64| variance < 0.0) {
            return Err(Fault::Indefinite);
        }
        let sizes = variances().map(|variance| sqrt(variance.abs())).collect();
        let certain = 8.0 * len as f64 * precision;
        Elimination::new(covariance, sizes, slack)?.finish(
            certain,
            greater(slack, certain),
            precision,
        )
    };
    // Where a variance is only a rounding error, its correlations mean nothing. Such errors
    // are judged beside the greatest variance.
    as_correlations().or_else(|_| {
        let sizes = vec![sqrt(variances().fold(0.0, greater)); len];
        let slack = lesser(slack, 1_048_576.0 * precision);
        Elimination::new(covariance, sizes, slack)?.finish(slack, slack, precision)
    })
}

/// The lower triangular factor with the same product as this one. It has a column for each of the `len` components.
///
/// It makes the factor's rows orthogonal, in order. Unlike Cholesky's method without pivots, that is stable for singular matrices.
#[inline]
pub fn triangular(columns: &[f64], len: usize) -> Vec<f64> {
    let row = |at| columns.iter().copied().skip(at).step_by(len).collect::<Vec<_>>();
    let dot = |one: &[f64], other: &[f64]| one.iter().zip(other).map(|(x, y)| x * y).sum::<f64>();
    let (mut factor, mut directions) = (vec![0.0; len * len], Vec::<(usize, Vec<f64>)>::new());
    for at in 0..len {
        let mut rest = row(at);
        let variance = dot(&rest, &rest);
        for (column, direction) in &directions {
            let weight = dot(&rest, direction);
            rest.iter_mut().zip(direction).for_each(|(x, y)| *x -= weight * y);
            factor[column * len + at] = weight;
        }
        // A component that the earlier ones explain, but for rounding, takes no normal of its own.
        let left = dot(&rest, &rest);
        if left > 1e-20 * variance && directions.len() < rest.len() {
            factor[at * len + at] = sqrt(left);
            directions.push((at, rest.iter().map(|x| x / sqrt(left)).collect()));
        }
    }
    factor
}

/// A factor that is partly made. Each component is measured in units of its own size.
struct Elimination {
    sizes: Vec<f64>,
    /// Each component's variance at the start.
    variances: Vec<f64>,
    /// The covariance that the columns do not yet explain, and its diagonal, which is always up to date.
    rest: Triangle,
    left: Vec<f64>,
    /// The components that have not been pivots.
    open: Vec<usize>,
    pivots: Vec<usize>,
    columns: Vec<f64>,
}

impl Elimination {
    #[inline]
    fn new<F: Copy + Into<f64>>(
        covariance: &[F],
        sizes: Vec<f64>,
        slack: f64,
    ) -> Result<Self, Fault> {
        let len = sizes.len();
        let rest = Triangle::new(len, |row, column| {
            let (lower, upper): (f64, f64) =
                (covariance[row * len + column].into(), covariance[column * len + row].into());
            if (lower - upper).abs() > slack * sizes[row] * sizes[column] {
                return Err(Fault::Asymmetric);
            }
            let scaled = if lower == 0.0 { 0.0 } else { lower / sizes[row] / sizes[column] };
            if scaled.abs() > 1.0 + slack { Err(Fault::Indefinite) } else { Ok(scaled) }
        })?;
        let variances: Vec<f64> = (0..len).map(|at| rest.cell(at, at)).collect();
        let (open, pivots, columns) =
            ((0..len).collect(), Vec::new(), Vec::with_capacity(len * len));
        Ok(Self { sizes, left: variances.clone(), variances, rest, open, pivots, columns })
    }

    /// A variance above `certain` is surely real. After those, no cell may be left above `slack`.
    #[inline]
    fn finish(mut self, certain: f64, slack: f64, precision: f64) -> Result<Vec<f64>, Fault> {
        while let Some(pivot) = self.greatest(&self.open)
            && self.left[pivot] > certain
        {
            self.eliminate(pivot);
        }
        self.rest.settle();
        let is_spent =
            |&row: &usize| self.open.iter().all(|&at| self.rest.cell(row, at).abs() <= slack);
        if !self.open.iter().all(is_spent) {
            return Err(Fault::Indefinite);
        }
        // Each smaller variance is judged by itself.
        let mut doubtful = self.open.clone();
        while let Some(pivot) = self.greatest(&doubtful) {
            doubtful.retain(|&at| at != pivot);
            if self.is_real(pivot, precision) {
                self.eliminate(pivot);
                self.rest.settle();
            }
        }
        for column in self.columns.chunks_exact_mut(self.sizes.len()) {
            column.iter_mut().zip(&self.sizes).for_each(|(x, size)| *x *= size);
        }
        self.columns.shrink_to_fit();
        Ok(self.columns)
    }

    /// The first of these components that have the most variance left.
    #[inline]
    fn greatest(&self, components: &[usize]) -> Option<usize> {
        let better = |best, at| if self.left[at] > self.left[best] { at } else { best };
        components.iter().copied().reduce(better)
    }

    /// Adds the column that explains all that is left of one component.
    #[inline]
    fn eliminate(&mut self, pivot: usize) {
        let column = self.rest.eliminate(pivot, sqrt(self.left[pivot]));
        self.open.retain(|&at| at != pivot);
        self.left.iter_mut().zip(&column).for_each(|(left, x)| *left -= x * x);
        self.pivots.push(pivot);
        self.columns.extend(column);
    }

    /// Whether the variance that a component has left is more than a rounding error.
    #[inline]
    fn is_real(&self, component: usize, precision: f64) -> bool {
        let (left, noise) = (self.left[component], 32.0 * precision);
        // Rounding errors give correlations above 1, which real covariances do not.
        let is_consistent = |&other: &usize| {
            let shared = self.rest.cell(component, other);
            shared * (shared / left) <= greater(self.left[other], 0.0) + left / 16.0
        };
        if left <= noise * self.variances[component].abs() || !self.open.iter().all(is_consistent) {
            return false;
        }
        // What is left is the component less a weighted sum of the pivots. Each brings its own rounding.
        let (len, mut spread) = (self.sizes.len(), self.variances[component]);
        let mut weights = vec![0.0; len];
        weights[component] = 1.0;
        for (&pivot, column) in self.pivots.iter().zip(self.columns.chunks_exact(len)).rev() {
            let explained: f64 = column.iter().zip(&weights).map(|(x, weight)| x * weight).sum();
            weights[pivot] = -explained / column[pivot];
            spread += weights[pivot] * weights[pivot] * self.variances[pivot];
        }
        left > noise * spread
    }
}
