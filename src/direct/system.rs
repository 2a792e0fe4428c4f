//! What the search for λ needs of K = H + σM, and what it has learnt of where K is definite.

use crate::error::Result;
use crate::factor::{Metric, Shape};
use crate::real::Number;

/// K, for one shift σ at a time, with the gradient c.
pub(crate) trait ShiftedSystem<T> {
    /// Factorizes K, and tells whether it is positive definite.
    fn factorize(&mut self, shift: T) -> Result<bool>;
    /// v = K⁻¹v.
    fn solve(&mut self, v: &mut [T]);
    /// v = K⁻¹(v − c).
    fn solve_with_gradient(&mut self, v: &mut [T]);
    fn shape(&self) -> Shape;
}

/// A system that has been factorized at `shift`.
pub(super) struct Factorized<'a, T> {
    pub system: &'a mut dyn ShiftedSystem<T>,
    pub metric: Metric<'a, T>,
    pub shift: T,
}

/// The pole is minus the leftmost eigenvalue of (H, M). This holds for the matrices, whatever c and the limit are.
#[derive(Clone, Copy)]
pub(crate) struct PoleBracket<T> {
    /// The pole lies in [below, above].
    pub below: T,
    pub above: T,
    /// The smallest shift whose factorization succeeded.
    pub definite: T,
    /// The shift of the factorization that the system holds.
    pub factorized: Option<T>,
}

impl<T: Number> PoleBracket<T> {
    pub fn new(below: T, above: T) -> Self {
        Self { below, above, definite: T::infinity(), factorized: None }
    }

    pub fn raise_to(&mut self, below: T) {
        self.below = self.below.max(below);
    }

    pub fn note_definite(&mut self, shift: T) {
        (self.factorized, self.above, self.definite) =
            (Some(shift), self.above.min(shift), self.definite.min(shift));
    }
}
