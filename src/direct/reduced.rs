//! Small and diagonal problems are reduced once to a tridiagonal problem. Some come as one.

use super::log::{Log, timed};
use super::options::Options;
use super::problem::{Claim, Subproblem};
use crate::error::Result;
use crate::factor::{Reduction, Shape};
use crate::kernels::norm;
use crate::memory::Buffer;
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
    /// The two diagonals of a tridiagonal H, in the variables that make M the identity.
    scaled: Buffer<T>,
    /// The latest λ of such an H, from which the next solve starts.
    multiplier: Option<T>,
}

impl<T: Number> Reduced<T> {
    pub fn forget_values(&mut self) {
        (self.current, self.multiplier) = (false, None);
    }

    pub fn solve(&mut self, problem: Subproblem<T>, log: &mut Log<T>, x: &mut [T]) -> Result<Claim<T>> {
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
        x.copy_from_slice(problem.c);
        let g = self.reduction.reduce(x);
        let claim = minimise(&mut self.secular, Tridiagonal { diagonal, off }, g, problem, log)?;
        self.reduction.expand(x, self.secular.solution());
        Ok(claim)
    }

    /// For an H whose entries off the diagonal are just those next to it, a diagonal M, and no A. Each trial is a
    /// factorization, which costs less here than the first touch of a vector that might save it.
    pub fn solve_tridiagonal(
        &mut self,
        problem: Subproblem<T>,
        log: &mut Log<T>,
        x: &mut [T],
    ) -> Result<Claim<T>> {
        let (h, n, metric) = (problem.matrices.h, x.len(), problem.matrices.m.map(|m| m.diagonal()));
        let (mut t, mut g) = (Tridiagonal { diagonal: h.diagonal(), off: h.off() }, problem.c);
        if let Some(m) = metric {
            self.scaled.resize(3 * n - 1, "matrix values")?;
            let (gradient, values) = self.scaled.split_at_mut(n);
            x.iter_mut().zip(m).for_each(|(unit, m)| *unit = m.sqrt().recip());
            h.write_scaled(values, x);
            gradient.iter_mut().zip(g).zip(&*x).for_each(|((scaled, &c), &unit)| *scaled = unit * c);
            (t, g) = (Tridiagonal { diagonal: &values[..n], off: &values[n..] }, gradient);
        }
        let initial_multiplier = problem.options.initial_multiplier.or(self.multiplier);
        let problem = Subproblem { options: &Options { initial_multiplier, ..*problem.options }, ..problem };
        let mut seconds = log.factorization_time;
        let claim = timed(&mut seconds, || minimise(&mut self.secular, t, g, problem, log));
        (log.shape, log.factorization_time) = (Shape::of_band("band", n, 2, n), seconds);
        log.report.factorizations += self.secular.trials();
        self.multiplier = claim.ok().map(|claim| claim.root.multiplier);
        let y = claim.map(|_| self.secular.solution())?;
        match metric {
            Some(_) => x.iter_mut().zip(y).for_each(|(unit, &y)| *unit *= y),
            None => x.copy_from_slice(y),
        }
        claim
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

fn minimise<T: Number>(
    secular: &mut Secular<T>,
    t: Tridiagonal<T>,
    g: &[T],
    Subproblem { limit, options, .. }: Subproblem<T>,
    log: &mut Log<T>,
) -> Result<Claim<T>> {
    let is_newton_step =
        options.force_newton && secular.leftmost(t, None)? > ulps::<T>(ROUNDING) * norm(t.off);
    let limit = if is_newton_step { Limit::fixed_at(T::zero()) } else { limit };
    // GALAHAD's default bounds are about the largest reals, and say nothing.
    let bound = options.expected_range.into_iter().find(|bound| bound.abs() < T::max_value() / T::of(4.0));
    let trace = &mut |multiplier, length| log.record(multiplier, length);
    let root = secular.solve_to(options.accuracy(), t, g, limit, options.first_multiplier(bound), trace)?;
    Ok(Claim { root, is_newton_step })
}
