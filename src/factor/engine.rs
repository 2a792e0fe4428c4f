//! The choice of a Cholesky engine by the structure of the matrix.

use super::band::Bordered;
use super::dense::Dense;
use super::shape::Shape;
use super::sparse::Sparse;
use crate::error::Result;
use crate::matrix::Pattern;
use crate::real::Real;
use crate::threads::Threads;

/// Up to this order every matrix is treated as a band.
const SMALL: f64 = 48.0;
/// A matrix is dense from this fraction of its lower triangle on, and so is its factor from twice that.
const DENSE_FRACTION: f64 = 0.25;

#[allow(clippy::large_enum_variant, reason = "a box could not be allocated fallibly")]
pub(crate) enum Engine<T> {
    Band(Bordered<T>),
    Dense(Dense<T>),
    Sparse(Sparse<T>),
}

impl<T: Real> Engine<T> {
    pub fn analyse(pattern: &Pattern) -> Result<Self> {
        let (n, entries) = (pattern.rows() as f64, pattern.entries() as f64);
        if n > SMALL && entries > DENSE_FRACTION * n * n / 2.0 {
            return Ok(Self::Dense(Dense::new(pattern.rows())));
        }
        if let Some(band) = Bordered::analyse(pattern)? {
            return Ok(Self::Band(band));
        }
        let sparse = Sparse::analyse(pattern)?;
        let dense = Dense::new(pattern.rows());
        let fills_up = sparse.shape().entries as f64 > DENSE_FRACTION * n * n
            && dense.shape().factor_cost < sparse.shape().factor_cost;
        Ok(if fills_up { Self::Dense(dense) } else { Self::Sparse(sparse) })
    }

    pub fn shape(&self) -> Shape {
        match self {
            Self::Band(engine) => engine.shape(),
            Self::Dense(engine) => engine.shape(),
            Self::Sparse(engine) => engine.shape(),
        }
    }

    /// Factorizes a matrix with the analysed pattern, and tells whether it is positive definite.
    pub fn factorize(&mut self, pattern: &Pattern, diagonal: &[T], off: &[T], threads: Threads) -> Result<bool> {
        match self {
            Self::Band(engine) => engine.factorize(pattern, diagonal, off),
            Self::Dense(engine) => engine.factorize(pattern, diagonal, off, threads),
            Self::Sparse(engine) => engine.factorize(pattern, diagonal, off, threads),
        }
    }

    pub fn solve(&mut self, x: &mut [T]) {
        match self {
            Self::Band(engine) => engine.solve(x),
            Self::Dense(engine) => engine.solve(x),
            Self::Sparse(engine) => engine.solve(x),
        }
    }
}
