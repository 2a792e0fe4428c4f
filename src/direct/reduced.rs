//! Small and diagonal problems: reduce once to a tridiagonal problem, and solve that.

use super::log::{Log, timed};
use super::problem::{Claim, Subproblem};
use crate::error::Result;
use crate::factor::Reduction;
use crate::kernels::norm;
use crate::real::{Number, ulps};
use crate::secular::{Limit, Secular, Tridiagonal};

/// The reduction moves an eigenvalue by up to so many epsilons of the entries off the diagonal.
const ROUNDING: f64 = 4.0;

#[derive(Default)]
pub(super) struct Reduced<T> {
    reduction: Reduction<T>,
    /// Whether the reduction is that of the present matrices.
    current: bool,
    secular: Secular<T>,
}

impl<T: Number> Reduced<T> {
    pub fn forget_values(&mut self) {
        self.current = false;
    }

    pub fn solve(&mut self, problem: Subproblem<T>, log: &mut Log<T>, x: &mut [T]) -> Result<Claim<T>> {
        let options = problem.options;
        if !self.current {
            timed(&mut log.factorization_time, || self.reduction.compute(problem.matrices))?;
            log.report.factorizations += usize::from(self.reduction.shape().dense);
            self.current = true;
        }
        log.shape = self.reduction.shape();
        let (diagonal, off) = self.reduction.tridiagonal();
        if diagonal.is_empty() {
            return problem.only_origin(x);
        }
        let t = Tridiagonal { diagonal, off };
        let is_newton_step =
            options.force_newton && self.secular.leftmost(t, None)? > ulps::<T>(ROUNDING) * norm(off);
        let limit = if is_newton_step { Limit::fixed_at(T::zero()) } else { problem.limit };
        x.copy_from_slice(problem.c);
        let g = self.reduction.reduce(x);
        // GALAHAD's default bounds are about the largest reals, and say nothing.
        let bound =
            options.expected_range.into_iter().find(|bound| bound.abs() < T::max_value() / T::of(4.0));
        let (guess, trace) =
            (options.first_multiplier(bound), &mut |multiplier, length| log.record(multiplier, length));
        let root = self.secular.solve_to(options.accuracy(), t, g, limit, guess, trace)?;
        self.reduction.expand(x, self.secular.solution());
        Ok(Claim { root, is_newton_step })
    }

    /// The y that makes g + Aᵀy least. It destroys g.
    pub fn multipliers(&self, g: &mut [T], y: &mut [T]) {
        self.reduction.multipliers(g, y);
    }

    /// Minus the leftmost eigenvalue of the reduced problem.
    #[cfg(feature = "capi")]
    pub fn exact_pole(&mut self, multiplier: T) -> Option<T> {
        let (diagonal, off) = self.current.then(|| self.reduction.tridiagonal())?;
        let solve = || self.secular.leftmost(Tridiagonal { diagonal, off }, Some(-multiplier)).ok();
        (!diagonal.is_empty()).then(solve).flatten().map(|leftmost| -leftmost)
    }
}
