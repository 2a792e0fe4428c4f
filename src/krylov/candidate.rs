//! A point that the solver means to return, before it has been formed.

use super::options::Stop;
use crate::error::Result;
use crate::real::Number;
use crate::secular::Limit;

/// What the recurrences say of a point.
#[derive(Clone, Copy, Default)]
pub(crate) struct Estimate<T> {
    pub multiplier: T,
    pub length: T,
    /// ½xᵀHx + cᵀx.
    pub objective: T,
    /// ‖Hx + λMx + c‖ in the M⁻¹-norm.
    pub residual: T,
    pub binding: bool,
    pub hard_case: bool,
}

impl<T: Number> Estimate<T> {
    pub fn regularised_objective(&self, limit: Limit<T>) -> T {
        self.objective + limit.penalty(self.length)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) enum Point<T> {
    #[default]
    Origin,
    /// On the conjugate-gradient path, with Mx formed already. Hx + λMx + c is these multiples of the last
    /// two basis vectors.
    OnPath([T; 2]),
    /// The solution of the tridiagonal problem.
    InSubspace,
    /// That, to be lengthened along the leftmost eigenvector.
    BesideEigenvector,
}

#[derive(Clone, Copy)]
pub(super) struct Candidate<T> {
    pub point: Point<T>,
    pub estimate: Estimate<T>,
    /// How the solve ends with it.
    pub ending: Result<Stop>,
}

impl<T: Default> Default for Candidate<T> {
    fn default() -> Self {
        Self { point: Point::Origin, estimate: Estimate::default(), ending: Ok(Stop::Converged) }
    }
}

impl<T: Number> Candidate<T> {
    pub fn has_converged(&self) -> bool {
        self.ending == Ok(Stop::Converged)
    }
}
