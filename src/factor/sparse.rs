//! L D Lᵀ of a sparse matrix that should be positive definite.

use super::shape::Shape;
use crate::error::Result;
use crate::frontal::{Factors, Statistics, Tree};
use crate::matrix::Pattern;
use crate::ordering::{self, Elimination, Graph};
use crate::real::Number;
use crate::threads::Threads;

#[allow(clippy::large_enum_variant, reason = "a box could not be allocated fallibly")]
enum Analysis {
    Ordered(Elimination),
    /// This waits for the first factorization, which a solve may never need.
    Complete(Tree),
}

pub(crate) struct Sparse<T> {
    analysis: Analysis,
    shape: Shape,
    factors: Factors<T>,
}

impl<T: Number> Sparse<T> {
    pub fn analyse(pattern: &Pattern) -> Result<Self> {
        let elimination = ordering::choose(&Graph::new(pattern)?)?;
        let predicted = Statistics {
            entries: elimination.entries as usize,
            flops: elimination.flops,
            ..Statistics::default()
        };
        let shape = Shape::of_fronts("sparse", pattern.rows(), predicted, 0);
        Ok(Self { analysis: Analysis::Ordered(elimination), shape, factors: Factors::default() })
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// Factorizes, and tells whether the matrix is positive definite.
    pub fn factorize(
        &mut self,
        pattern: &Pattern,
        diagonal: &[T],
        off: &[T],
        threads: Threads,
    ) -> Result<bool> {
        if let Analysis::Ordered(elimination) = &self.analysis {
            self.analysis = Analysis::Complete(Tree::new(pattern, elimination)?);
        }
        let Analysis::Complete(tree) = &self.analysis else { unreachable!("it was just completed") };
        let definite = self.factors.factorize(tree, diagonal, off, None, threads)?;
        if definite {
            self.shape = Shape::of_fronts("sparse", pattern.rows(), self.factors.statistics(), tree.depth());
        }
        Ok(definite)
    }

    pub fn solve(&mut self, x: &mut [T]) {
        if let Analysis::Complete(tree) = &self.analysis {
            self.factors.solve(tree, x);
        }
    }
}
