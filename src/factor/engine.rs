//! The choice of a Cholesky engine by the structure of the matrix.

use super::band::Bordered;
use super::dense::Dense;
use super::shape::Shape;
use super::sparse::Sparse;
use crate::error::Result;
use crate::frontal::Statistics;
use crate::matrix::Pattern;
use crate::real::Number;
use crate::threads::Threads;

/// Up to this order every matrix is treated as a band.
const SMALL: f64 = 48.0;
/// A matrix is dense from this fraction of its lower triangle on, and so is its factor from twice that.
const DENSE_FRACTION: f64 = 0.25;
/// Until it is ordered, a sparse factor is taken to have this many times the entries of the matrix. The cost
/// of that factor is about that of the ordering.
const GUESSED_FILL: usize = 8;

#[allow(clippy::large_enum_variant, reason = "a box could not be allocated fallibly")]
pub(crate) enum Engine<T> {
    Band(Bordered<T>),
    Dense(Dense<T>),
    Sparse(Sparse<T>),
    /// Sparse, with a guess of its shape. The ordering waits, since a solve may need no factorization.
    Unordered(Shape),
}

impl<T: Number> Engine<T> {
    pub fn analyse(pattern: &Pattern) -> Result<Self> {
        let (n, entries) = (pattern.rows() as f64, pattern.entries() as f64);
        if n > SMALL && entries > DENSE_FRACTION * n * n / 2.0 {
            return Ok(Self::Dense(Dense::new(pattern.rows())));
        }
        if let Some(band) = Bordered::analyse(pattern)? {
            return Ok(Self::Band(band));
        }
        let entries = GUESSED_FILL * (pattern.rows() + pattern.entries());
        let guess = Statistics { entries, ..Statistics::default() };
        Ok(Self::Unordered(Shape::of_fronts("sparse", pattern.rows(), guess, 0)))
    }

    pub fn is_ordered(&self) -> bool {
        !matches!(self, Self::Unordered(_))
    }

    /// Finishes the analysis, so that the shape is no longer a guess.
    pub fn order(&mut self, pattern: &Pattern) -> Result<()> {
        if self.is_ordered() {
            return Ok(());
        }
        let (n, sparse) = (pattern.rows() as f64, Sparse::analyse(pattern)?);
        let dense = Dense::new(pattern.rows());
        let fills_up = sparse.shape().entries as f64 > DENSE_FRACTION * n * n
            && dense.shape().factor_cost < sparse.shape().factor_cost;
        *self = if fills_up { Self::Dense(dense) } else { Self::Sparse(sparse) };
        Ok(())
    }

    pub fn shape(&self) -> Shape {
        match self {
            Self::Band(engine) => engine.shape(),
            Self::Dense(engine) => engine.shape(),
            Self::Sparse(engine) => engine.shape(),
            Self::Unordered(guess) => *guess,
        }
    }

    /// Factorizes a matrix with the analysed pattern, and tells whether it is positive definite.
    pub fn factorize(
        &mut self,
        pattern: &Pattern,
        diagonal: &[T],
        off: &[T],
        threads: Threads,
    ) -> Result<bool> {
        match self {
            Self::Band(engine) => engine.factorize(pattern, diagonal, off),
            Self::Dense(engine) => engine.factorize(pattern, diagonal, off, threads),
            Self::Sparse(engine) => engine.factorize(pattern, diagonal, off, threads),
            Self::Unordered(_) => {
                self.order(pattern).and_then(|()| self.factorize(pattern, diagonal, off, threads))
            }
        }
    }

    pub fn solve(&mut self, x: &mut [T]) {
        match self {
            Self::Band(engine) => engine.solve(x),
            Self::Dense(engine) => engine.solve(x),
            Self::Sparse(engine) => engine.solve(x),
            Self::Unordered(_) => {}
        }
    }
}
