//! One solve from start to end: choose a method, run it, certify its answer, and try another if that fails.

use super::certificate::{Answer, Measures};
use super::gershgorin::Gershgorin;
use super::log::{Log, timed};
use super::options::{Options, Report};
use super::problem::{Claim, Subproblem};
use super::reduced::Reduced;
use super::search::Search;
use super::units::Units;
use crate::error::{Error, Result, require_size};
use crate::factor::{Caution, Matrices, Reduction};
use crate::kernels::{axpy, max_abs, require_finite, scale};
use crate::matrix::Pattern;
use crate::memory::{Buffer, Slot};
use crate::real::Number;
use crate::secular::{Limit, Root};

/// Up to this order one reduction to tridiagonal form is faster than a search by factorizations.
const SMALL: usize = 64;
/// The same with constraints, where the sparse factorization has more to set up.
const SMALL_CONSTRAINED: usize = 160;
/// The same if, besides, the matrices hold this fraction of the entries of dense ones.
const SMALL_DENSE: (usize, f64) = (640, 0.125);
/// Up to this order the reduction, which takes seconds there, is better than a failure.
const LARGEST_REDUCTION: usize = 2000;

/// How the matrices differ from those of the last solve.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(crate) enum Change {
    Nothing,
    Values,
    #[default]
    Structure,
}

impl Change {
    /// The change when a matrix with one pattern, or none, is replaced.
    pub fn between(old: Option<&Pattern>, new: Option<&Pattern>) -> Self {
        if old == new { Self::Values } else { Self::Structure }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Reduction,
    Tridiagonal,
    Search(Caution),
}

/// All that is kept between solves, apart from the matrices themselves.
#[derive(Default)]
pub(crate) struct Workspace<T> {
    change: Change,
    units: Units<T>,
    bounds: Gershgorin<T>,
    reduced: Reduced<T>,
    /// It is large, and small problems should not pay to move it.
    search: Slot<Search<T>>,
    /// The method of the latest solve.
    method: Option<Method>,
    /// x, two scratch vectors, and y.
    vectors: Buffer<T>,
    n: usize,
    pub log: Log<T>,
    /// Spoils the x of so many attempts.
    #[cfg(test)]
    sabotage: usize,
}

impl<T: Number> Workspace<T> {
    pub fn note(&mut self, change: Change) {
        if change > self.change {
            self.change = change;
        }
    }

    /// The latest solution, or the last trial point if the work limit was reached.
    pub fn x(&self) -> &[T] {
        &self.vectors[..self.n]
    }

    /// The multipliers of the constraints.
    pub fn y(&self) -> &[T] {
        &self.vectors[3 * self.n..]
    }

    /// Minus the leftmost eigenvalue if that is cheap to find, and otherwise a lower bound.
    #[cfg(feature = "capi")]
    pub fn pole(&mut self) -> T {
        let exact = (self.method == Some(Method::Reduction))
            .then(|| self.reduced.exact_pole(self.log.report.multiplier));
        exact.flatten().unwrap_or(self.log.pole)
    }

    /// Forgets the results of the latest solve.
    pub fn forget_solve(&mut self) {
        self.log.clear();
        (self.n, self.method) = (0, None);
        self.vectors.truncate(0);
    }

    pub fn solve(
        &mut self,
        matrices: Matrices<T>,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
    ) -> Result<Report<T>> {
        self.forget_solve();
        let n = matrices.h.order();
        limit.check()?;
        require_size("c", c.len(), n)?;
        require_finite("c", c)?;
        self.log.reserve()?;
        self.vectors.resize(3 * n + matrices.a.map_or(0, |a| a.count()), "work vectors")?;
        self.n = n;
        self.refresh(matrices, options)?;

        let options =
            Options { force_newton: options.force_newton && matches!(limit, Limit::Radius(_)), ..*options };
        let mut outcome = Err(Error::IllConditioned);
        for method in self.methods(matrices, &options).into_iter().flatten() {
            self.method = Some(method);
            outcome = self.attempt(method, matrices, limit, &options, c);
            if outcome != Err(Error::IllConditioned) {
                break;
            }
        }
        outcome.map(|()| self.log.report)
    }

    /// Drops what the changes since the last solve have made stale.
    fn refresh(&mut self, matrices: Matrices<T>, options: &Options<T>) -> Result<()> {
        if self.change == Change::Structure {
            self.search = Slot::default();
            self.bounds.forget_structure();
        }
        if self.change >= Change::Values {
            self.change = Change::Values;
            self.reduced.forget_values();
            self.search.get().into_iter().for_each(Search::forget_values);
            self.units.take(matrices)?;
            self.bounds.take(self.units.of(matrices), options.workers())?;
        }
        self.change = Change::Nothing;
        Ok(())
    }

    /// The method that suits the problem, and those to fall back on.
    fn methods(&self, matrices: Matrices<T>, options: &Options<T>) -> [Option<Method>; 3] {
        let (n, usual) = (matrices.h.order(), Some(Method::Search(Caution::Usual)));
        let careful = matrices.a.map(|_| Method::Search(Caution::Utmost));
        if options.force_dense || self.suits_reduction(matrices) {
            [Some(Method::Reduction), usual, careful]
        } else if self.is_long_tridiagonal(matrices) && options.max_factorizations.is_none() {
            [Some(Method::Tridiagonal), usual, None]
        } else {
            [usual, careful, (n <= LARGEST_REDUCTION).then_some(Method::Reduction)]
        }
    }

    fn suits_reduction(&self, matrices: Matrices<T>) -> bool {
        let n = matrices.h.order();
        let Some(a) = matrices.a else {
            return Reduction::is_diagonal(matrices)
                || (n <= SMALL && !self.bounds.graded && self.bounds.above.is_finite());
        };
        let entries = (matrices.h.pattern.entries() + a.pattern.entries()) as f64;
        n + a.count() / 4 <= SMALL_CONSTRAINED
            || (n <= SMALL_DENSE.0 && entries > SMALL_DENSE.1 * n as f64 * (n + a.count()) as f64)
    }

    fn is_long_tridiagonal(&self, matrices: Matrices<T>) -> bool {
        let (n, pattern) = (matrices.h.order(), matrices.h.pattern);
        let is_plain = matrices.a.is_none() && matrices.coupled_norm().is_none() && !self.bounds.graded;
        is_plain && n > LARGEST_REDUCTION && pattern.entries() == n - 1 && pattern.bandwidth() == 1
    }

    fn attempt(
        &mut self,
        method: Method,
        given: Matrices<T>,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
    ) -> Result<()> {
        let (claim, outcome) = match self.run(method, given, limit, options, c) {
            Ok(claim) => (claim, Ok(())),
            Err(Error::WorkLimit) => {
                let last =
                    Root { multiplier: self.log.report.multiplier, pole: self.log.pole, ..Root::default() };
                (last.into(), Err(Error::WorkLimit))
            }
            Err(error) => return Err(error),
        };
        self.complete(method, given, c, claim.root);
        #[cfg(test)]
        if let Some(left) = self.sabotage.checked_sub(1) {
            (self.sabotage, self.vectors[0]) = (left, -self.vectors[0]);
        }
        let (work, y) = self.vectors.split_at_mut(3 * self.n);
        let (x, work) = work.split_at_mut(self.n);
        let (residual, scratch) = work.split_at_mut(self.n);
        let limit = if claim.is_newton_step { Limit::fixed_at(T::zero()) } else { limit };
        let answer = Answer { matrices: given, c, limit, x, y, multiplier: claim.root.multiplier };
        let measures = answer.measure(residual, scratch);
        self.log.describe(claim.root, report_of(&measures, claim.root));
        outcome.and_then(|()| answer.certify(&measures, options.loosest_tolerance(), scratch))
    }

    /// Leaves x in the changed units.
    fn run(
        &mut self,
        method: Method,
        given: Matrices<T>,
        limit: Limit<T>,
        options: &Options<T>,
        c: &[T],
    ) -> Result<Claim<T>> {
        let [x, scaled_c, scratch] = self.vectors.parts(self.n);
        if self.units.are_changed() {
            scaled_c.copy_from_slice(c);
            self.units.apply(scaled_c);
        }
        let c = if self.units.are_changed() { scaled_c } else { c };
        let problem = Subproblem { matrices: self.units.of(given), bounds: &self.bounds, c, limit, options };
        let log = &mut self.log;
        let mut claim = match method {
            Method::Reduction => self.reduced.solve(problem, log, x)?,
            Method::Tridiagonal => self.reduced.solve_tridiagonal(problem, log, x)?,
            Method::Search(caution) => {
                let analyse = || timed(&mut log.analysis_time, || Search::analyse(problem.matrices));
                self.search.get_or_make(analyse, "workspace")?.solve(problem, caution, log, x, scratch)?
            }
        };
        // With nothing to minimise, any other multiplier would be all of the residual.
        if self.bounds.scale == T::zero() && limit.fixed().is_none() && max_abs(c) == T::zero() {
            claim.root.multiplier = T::zero();
        }
        Ok(claim)
    }

    /// Puts x exactly on the constraints and the boundary, finds y, and goes back to the caller's units.
    fn complete(&mut self, method: Method, given: Matrices<T>, c: &[T], root: Root<T>) {
        let (work, y) = self.vectors.split_at_mut(3 * self.n);
        let (x, work) = work.split_at_mut(self.n);
        let (gradient, scratch) = work.split_at_mut(self.n);
        let matrices = self.units.of(given);
        let mut projector =
            self.search.get().filter(|_| method != Method::Reduction).and_then(Search::projector);
        projector.iter_mut().for_each(|projector| projector.project(x));
        if root.binding {
            let length = matrices.metric().length(scratch, x);
            scale(x, if length > T::zero() { root.length / length } else { T::one() });
        }
        if matrices.a.is_some() {
            scratch.copy_from_slice(c);
            self.units.apply(scratch);
            matrices.h.multiply(gradient, x);
            axpy(gradient, T::one(), scratch);
            axpy(gradient, root.multiplier, matrices.metric().times(scratch, x));
            match projector {
                Some(projector) => projector.multipliers(gradient, y),
                None => self.reduced.multipliers(gradient, y),
            }
        }
        self.units.apply(x);
    }
}

fn report_of<T: Number>(measures: &Measures<T>, root: Root<T>) -> Report<T> {
    // The length of a boundary point is reported as what it is meant to be, if only rounding differs.
    let is_exact = root.binding && (measures.length - root.length).abs() <= T::fine() * root.length;
    Report {
        objective: measures.objective,
        regularised_objective: measures.regularised_objective,
        multiplier: root.multiplier,
        norm: if is_exact { root.length } else { measures.length },
        residual: measures.residual,
        hard_case: root.hard_case,
        factorizations: 0,
    }
}

#[cfg(test)]
mod tests;
