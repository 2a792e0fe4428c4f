//! The first stage: grow the Krylov space of c until the minimiser over it is good enough.
//!
//! While the minimiser is interior it is the conjugate-gradient iterate, and Mx is updated at each
//! step. Otherwise only the tridiagonal problem is solved, and x is formed at the end.

use super::budget::pause;
use super::candidate::{Candidate, Estimate, Point};
use super::exchange::{Arrays, Next, Request, finished, multiply, precondition};
use super::options::Stop;
use super::path::Path;
use super::problem::Shared;
use super::walk::Walk;
use crate::error::{Error, Result};
use crate::kernels::scale;
use crate::memory::copy;
use crate::real::Number;
use crate::secular::Limit;

/// A solution is all but certain to be interior once x is this fraction of the radius, and the residual
/// this fraction of c.
const SETTLED_INSIDE: (f64, f64) = (0.1, 0.01);

/// While the old multiplier gives a point within this factor of the right length, it is as good as a new one.
const STILL_CURRENT: f64 = 1.001;

type Outcome<T> = Result<Next<Candidate<T>>>;

#[derive(Clone, Copy, Default)]
enum Waiting {
    /// M⁻¹ times the latest Lanczos vector.
    #[default]
    Inverse,
    /// H times that.
    Product,
}

#[derive(Default)]
pub(super) struct Descent<T> {
    waiting: Waiting,
    /// The recurrence at the smallest multiplier that the limit allows.
    plain: Path<T>,
    /// Whether the minimiser is still the iterate of that recurrence.
    on_path: bool,
    walk: Walk<T>,
    estimate: Estimate<T>,
    /// How many estimates this solve has had.
    revision: usize,
    /// The recurrence at the estimate's multiplier. The multiplier only grows with the space, so this bounds
    /// the residual from above without a new solve.
    stale: Path<T>,
    /// The order at which the tridiagonal problem is next solved in any case.
    due: usize,
    /// The steps of this solve, and the one that met the boundary.
    steps: usize,
    boundary_step: usize,
    /// Whether the space is that of an earlier solve, and may be larger than this one needs.
    is_inherited: bool,
}

impl<T: Number> Descent<T> {
    /// Forgets the latest solve and, unless it is `inherited`, its space.
    pub fn reset(&mut self, inherited: bool) {
        self.walk.leave();
        let plain = if inherited { self.plain } else { Path::default() };
        *self =
            Self { plain, walk: std::mem::take(&mut self.walk), is_inherited: inherited, ..Self::default() };
    }

    /// Goes on from the latest Lanczos vector, and solves the tridiagonal problem at the next test.
    pub fn take_up(&mut self, shared: &Shared<T>, vector: &mut [T]) -> Request {
        (self.on_path, self.due, self.waiting) = (false, 0, Waiting::Inverse);
        copy(vector, shared.lanczos.latest());
        Request::Precondition
    }

    /// The latest minimiser.
    pub fn estimate(&self) -> Estimate<T> {
        self.estimate
    }

    /// The point in the caller's x, while the path is interior.
    pub fn shown(&self) -> Option<Estimate<T>> {
        self.walk.shown()
    }

    pub fn path(&self) -> &Path<T> {
        &self.plain
    }

    pub fn steps(&self) -> usize {
        self.steps
    }

    #[cfg(feature = "capi")]
    pub fn revision(&self) -> usize {
        self.revision
    }

    pub fn resume(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Outcome<T> {
        self.walk.follow(shared, &mut arrays.x);
        match self.waiting {
            Waiting::Inverse => self.on_inverse(shared, arrays),
            Waiting::Product => self.on_product(shared, arrays),
        }
    }

    fn on_inverse(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Outcome<T> {
        match shared.lanczos.measure(&shared.space, arrays.vector) {
            Err(error @ Error::IndefiniteNorm) if self.on_path => {
                return self.stop_on_path(shared, self.plain.step(), Err(error));
            }
            Err(error @ Error::IndefiniteNorm) => {
                return Ok(Next::Finished(Candidate { ending: Err(error), ..Candidate::default() }));
            }
            next => finished!(next?),
        }
        if shared.lanczos.steps() == 0 {
            self.test_origin(shared, arrays)
        } else if self.on_path {
            self.test_path(shared, arrays.vector)
        } else {
            self.test_subspace(shared, arrays.vector)
        }
    }

    fn on_product(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Outcome<T> {
        finished!(shared.lanczos.project(&shared.space, arrays.vector)?);
        self.plain.catch_up(&shared.lanczos);
        (self.steps, self.waiting) = (self.steps + 1, Waiting::Inverse);
        if self.on_path {
            let (path, limit, options) = (self.plain, shared.problem.limit, shared.problem.options);
            let radius = limit.length_at(limit.floor());
            if !path.escapes(radius) {
                self.walk.step(shared, &path, path.step(), arrays);
                return Ok(precondition());
            }
            if limit.fixed().is_some() {
                self.walk.step(shared, &path, T::zero(), arrays);
                self.walk.finish(shared);
                scale(shared.pair.get_mut(0), -path.gradient.signum());
                return self.stop_on_path(shared, T::zero(), Err(Error::Unbounded));
            }
            let step = path.step_to(radius);
            let too_low = path.objective_after(step) < options.path_floor();
            if too_low || options.steihaug_toint {
                self.walk.step(shared, &path, step, arrays);
                self.estimate.binding = true;
                return self.stop_on_path(
                    shared,
                    step,
                    Ok(if too_low { Stop::ObjectiveFloor } else { Stop::Boundary }),
                );
            }
            self.walk.leave();
            (self.on_path, self.due, self.boundary_step) = (false, 0, self.steps);
        }
        shared.lanczos.extend(&shared.space, arrays.vector, |_, _| {});
        Ok(precondition())
    }

    /// Ends after this step along the latest direction d. The gradient there is (gⱼ + tDⱼ)pⱼ + tβⱼpⱼ₊₁.
    fn stop_on_path(&mut self, shared: &mut Shared<T>, step: T, ending: Result<Stop>) -> Outcome<T> {
        self.walk.finish(shared);
        let (path, lanczos) = (&self.plain, &shared.lanczos);
        let tail =
            [path.slope_after(step) * lanczos.unit(path.steps - 1), step * lanczos.overhang(path.steps - 1)];
        let estimate = Estimate { binding: self.estimate.binding, ..path.estimate_after(step, lanczos) };
        Ok(Next::Finished(Candidate { point: Point::OnPath(tail), estimate, ending }))
    }

    fn publish(&mut self, estimate: Estimate<T>) {
        (self.estimate, self.revision) = (estimate, self.revision + 1);
    }

    fn test_origin(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Outcome<T> {
        let (gradient, limit) = (shared.lanczos.start_norm(), shared.problem.limit);
        let shift = limit.floor().max(T::zero());
        self.plain = Path::new(shift, gradient);
        shared.projection.start_from(limit.floor());
        shared.projection.forget_distortion();
        self.publish(Estimate { multiplier: shift, residual: gradient, ..Estimate::default() });
        let small = gradient <= shared.tolerance(T::zero()).max(shared.problem.options.tuning.zero_gradient);
        let stop_here = |stop| {
            Ok(Next::Finished(Candidate { point: Point::Origin, estimate: self.estimate, ending: Ok(stop) }))
        };
        if gradient == T::zero() || (small && limit.floor().is_finite()) {
            return stop_here(Stop::Converged);
        }
        if limit.fixed().is_some() && shared.step_limit() == 0 {
            return stop_here(Stop::ProductLimit);
        }
        self.on_path = matches!(limit, Limit::Radius(_)) || limit.fixed().is_some();
        arrays.x.fill(T::zero());
        if self.on_path {
            self.walk.begin(shared, self.estimate, &arrays.x)?;
        }
        self.waiting = Waiting::Product;
        Ok(multiply())
    }

    fn test_path(&mut self, shared: &mut Shared<T>, vector: &mut [T]) -> Outcome<T> {
        self.publish(self.plain.estimate_after(self.plain.step(), &shared.lanczos));
        // An interior solution needs no old vectors, so keeping more would be waste.
        let Estimate { length, residual, multiplier, .. } = self.estimate;
        if length < T::of(SETTLED_INSIDE.0) * shared.problem.limit.length_at(multiplier)
            && residual < T::of(SETTLED_INSIDE.1) * shared.lanczos.start_norm()
        {
            shared.lanczos.basis_mut().stop_when_full();
        }
        match self.verdict(shared, shared.problem.options.path_floor()) {
            Some(ending) => self.stop_on_path(shared, self.plain.step(), ending),
            None => Ok(self.next_step(shared, vector)),
        }
    }

    fn test_subspace(&mut self, shared: &mut Shared<T>, vector: &mut [T]) -> Outcome<T> {
        if !self.is_time_to_solve(shared) {
            return Ok(self.next_step(shared, vector));
        }
        let (k, limit) = (shared.lanczos.steps(), shared.problem.limit);
        let mut estimate = shared.projection.minimise(&shared.lanczos, k, limit)?;
        self.stale = Path::new(estimate.multiplier, shared.lanczos.start_norm());
        self.due = k + pause(k, shared.space.slice());
        if std::mem::take(&mut self.is_inherited) {
            let tolerance = shared.tolerance(estimate.length);
            estimate = shared.projection.shrink(&shared.lanczos, limit, estimate, tolerance)?;
        }
        self.publish(estimate);
        Ok(match self.verdict(shared, shared.problem.options.boundary_floor()) {
            Some(ending) => Next::Finished(Candidate { point: Point::InSubspace, estimate, ending }),
            None => self.next_step(shared, vector),
        })
    }

    fn is_time_to_solve(&mut self, shared: &Shared<T>) -> bool {
        let (lanczos, options) = (&shared.lanczos, &shared.problem.options);
        if self.due == 0 || lanczos.exhausted(&shared.space) || self.steps_left(shared) == 0 {
            return true;
        }
        self.stale.catch_up(lanczos);
        let promising =
            self.stale.definite && self.stale.residual(lanczos) <= shared.tolerance(self.estimate.length);
        let is_current =
            !options.tuning.embedded && !self.stale.escapes(T::of(STILL_CURRENT) * self.estimate.length);
        let watched = options.tuning.watched || options.objective_floor.is_some();
        (lanczos.steps() - 1).is_multiple_of(options.tuning.period)
            && (promising || watched || (lanczos.steps() >= self.due && !is_current))
    }

    fn steps_left(&self, shared: &Shared<T>) -> usize {
        let left = shared.step_limit().saturating_sub(self.steps);
        let on_boundary =
            shared.problem.options.tuning.max_boundary_products.filter(|_| !self.on_path && self.steps > 0);
        on_boundary.map_or(left, |most| left.min(most.saturating_sub(self.steps - self.boundary_step)))
    }

    /// Why to stop at the latest minimiser, if there is a reason.
    fn verdict(&self, shared: &Shared<T>, objective_floor: T) -> Option<Result<Stop>> {
        let Estimate { objective, residual, length, .. } = self.estimate;
        if objective < objective_floor {
            Some(Ok(Stop::ObjectiveFloor))
        } else if residual <= shared.tolerance(length) || shared.lanczos.exhausted(&shared.space) {
            Some(Ok(Stop::Converged))
        } else if shared.problem.options.max_products.is_none() && self.steps >= shared.step_limit() {
            Some(Err(Error::WorkLimit))
        } else {
            (self.steps_left(shared) == 0).then_some(Ok(Stop::ProductLimit))
        }
    }

    fn next_step(&mut self, shared: &mut Shared<T>, vector: &mut [T]) -> Next<Candidate<T>> {
        let allowed = self.steps_left(shared);
        if shared.lanczos.start_over_if_lost(&shared.space, allowed) {
            self.walk.leave();
            return Next::Ask(self.take_up(shared, vector));
        }
        self.waiting = Waiting::Product;
        multiply()
    }
}
