//! The problem of one solve.

use super::gershgorin::Gershgorin;
use super::options::Options;
use crate::error::{Error, Result};
use crate::factor::Matrices;
use crate::real::Number;
use crate::secular::{Limit, Root};

#[derive(Clone, Copy)]
pub(super) struct Subproblem<'a, T> {
    pub matrices: Matrices<'a, T>,
    pub bounds: &'a Gershgorin<T>,
    pub c: &'a [T],
    pub limit: Limit<T>,
    pub options: &'a Options<T>,
}

/// What a method claims of the x that it has written.
#[derive(Clone, Copy)]
pub(crate) struct Claim<T> {
    pub root: Root<T>,
    /// Whether x is −H⁻¹c because the caller asked for that, whatever the radius.
    pub is_newton_step: bool,
}

impl<T> From<Root<T>> for Claim<T> {
    fn from(root: Root<T>) -> Self {
        Self { root, is_newton_step: false }
    }
}

impl<T: Number> Subproblem<'_, T> {
    /// The answer when the constraints leave only x = 0.
    pub fn only_origin(&self, x: &mut [T]) -> Result<Claim<T>> {
        x.fill(T::zero());
        let root = Root { multiplier: self.limit.floor(), pole: T::neg_infinity(), ..Root::default() };
        if matches!(self.limit, Limit::Sphere(_)) { Err(Error::Infeasible) } else { Ok(root.into()) }
    }
}
