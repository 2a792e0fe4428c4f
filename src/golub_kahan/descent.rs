//! The first pass: grows the space until the minimiser over it is good enough.

use super::exchange::{Arrays, Next, Request};
use super::options::{Options, Stop};
use super::path::Path;
use super::recurrence::Recurrence;
use super::store::Store;
use crate::error::{Error, Result};
use crate::kernels::{scale, sweep};
use crate::krylov::{pause, step_limit};
use crate::real::Number;
use crate::secular::{Bidiagonal, Fit, Goal, Rotations};
use crate::space::Space;
use std::time::Instant;

/// The caller's x is brought up to date at each of so many first steps, and then once in so many.
const SHOW_PERIOD: usize = 8;

/// What the stages of a solve work on.
#[derive(Default)]
pub(super) struct Shared<T> {
    pub space: Space<T>,
    pub recurrence: Recurrence<T>,
    pub bidiagonal: Bidiagonal<T>,
    pub store: Store<T>,
    pub path: Path<T>,
}

/// How many searches for λ there were, and their trials.
#[derive(Clone, Copy, Default)]
pub(crate) struct Searches {
    pub count: usize,
    pub fewest: usize,
    pub most: usize,
    pub total: usize,
}

/// Where the path left the region.
#[derive(Clone, Copy)]
pub(super) struct Crossing<T> {
    pub step: usize,
    pub fraction: T,
}

pub(super) struct Descent<T> {
    goal: Goal<T>,
    options: Options<T>,
    deadline: Option<Instant>,
    /// The order of the space that this solve began with.
    inherited: usize,
    on_path: bool,
    crossing: Option<Crossing<T>>,
    /// The order and the λ of the point that is known best: the caller's x on the path, or else the latest fit.
    latest: (usize, T),
    /// The rotations for that λ, kept up to date. They foretell convergence without a search.
    forecast: Rotations<T>,
    /// The order at which λ is next searched for in any case.
    due: usize,
    searches: Searches,
}

impl<T: Number> Descent<T> {
    pub fn new(goal: Goal<T>, options: &Options<T>, inherited: usize) -> Self {
        Self {
            goal,
            options: *options,
            deadline: options.time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            inherited,
            on_path: inherited == 0 && (goal.radius().is_some() || goal.fixed().is_some()),
            crossing: None,
            latest: (0, goal.fixed().unwrap_or(T::zero())),
            forecast: Rotations::default(),
            due: 0,
            searches: Searches::default(),
        }
    }

    pub fn problem(&self) -> (Goal<T>, &Options<T>) {
        (self.goal, &self.options)
    }

    pub fn is_on_path(&self) -> bool {
        self.on_path
    }

    pub fn crossing(&self) -> Option<Crossing<T>> {
        self.crossing
    }

    pub fn latest(&self) -> (usize, T) {
        self.latest
    }

    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C callers see it"))]
    pub fn searches(&self) -> Searches {
        self.searches
    }

    pub fn steps(&self, shared: &Shared<T>) -> usize {
        shared.bidiagonal.order() - self.inherited
    }

    /// The tolerance on ‖Aᵀr + λx‖ / ‖Aᵀb‖.
    pub fn tolerance(&self, [alpha, beta]: [T; 2]) -> T {
        self.options.relative_tolerance.max(self.options.absolute_tolerance / alpha / beta)
    }

    /// u holds the answer to the request of Av.
    pub fn after_forward(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Result<Next<Stop>> {
        let Shared { space, recurrence, bidiagonal, store, path } = shared;
        // Before the sum, which tells the other processes of a failure.
        bidiagonal.reserve()?;
        let beta = recurrence.take_u(space, arrays.u)?;
        bidiagonal.push(recurrence.entries())?;
        let (k, kept) = (bidiagonal.order(), store.next(space, !self.on_path));
        if self.on_path {
            let crossed = path.advance(space, recurrence, arrays.v, kept, self.goal.radius());
            self.crossing = crossed.map(|fraction| Crossing { step: k, fraction });
            (self.on_path, self.forecast) = (crossed.is_none(), path.rotations());
            if self.on_path && (k < SHOW_PERIOD || k.is_multiple_of(SHOW_PERIOD) || self.options.watched) {
                arrays.x.write(0, path.x());
                self.latest.0 = k;
            }
            if !self.on_path && self.options.steihaug_toint {
                return Ok(Next::Finished(Stop::Boundary));
            }
        } else {
            let (unit, next) = (recurrence.v_unit(), recurrence.v_factor());
            match kept {
                Some(kept) => _ = sweep([], [arrays.v, kept], move |[], [v, _]| ([next * v, unit * v], [])),
                None => scale(arrays.v, next),
            }
            self.forecast.advance(recurrence.entries());
        }
        if beta > T::zero() {
            return Ok(Next::Ask(Request::Transposed));
        }
        recurrence.exhaust();
        self.decide(shared, arrays)
    }

    /// v holds the answer to the request of Aᵀu.
    pub fn after_transposed(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Result<Next<Stop>> {
        let Shared { space, recurrence, store, .. } = shared;
        if store.is_orthogonal() {
            space.require_finite("v", arrays.v)?;
            store.orthogonalise(space, arrays.v);
        }
        recurrence.take_v(space, arrays.v)?;
        self.decide(shared, arrays)
    }

    /// Stops, or asks for the next step.
    pub fn decide(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Result<Next<Stop>> {
        let (k, steps, options) = (shared.bidiagonal.order(), self.steps(shared), self.options);
        let is_spent = steps >= step_limit(options.max_steps, shared.space.rows().min(shared.space.len()));
        let on_boundary = self.crossing.map_or(steps, |crossing| k - crossing.step);
        let has_stayed = !self.on_path && options.max_boundary_steps.is_some_and(|most| on_boundary >= most);
        if !self.on_path
            && k > 0
            && (k >= self.due || options.watched || is_spent || has_stayed || self.has_converged(shared))
        {
            self.search(shared)?;
        }
        Ok(Next::Finished(if self.has_converged(shared) {
            Stop::Converged
        } else if is_spent && options.max_steps.is_none() {
            return Err(Error::WorkLimit);
        } else if is_spent || has_stayed {
            Stop::StepLimit
        } else if self.deadline.is_some_and(|deadline| !shared.space.all(Instant::now() < deadline)) {
            Stop::TimeLimit
        } else {
            shared.recurrence.prepare_u(arrays.u);
            return Ok(Next::Ask(Request::Forward));
        }))
    }

    fn has_converged(&self, shared: &Shared<T>) -> bool {
        let (first, alpha) = (shared.recurrence.first(), shared.recurrence.entries()[0]);
        if shared.bidiagonal.order() == 0 || alpha == T::zero() {
            return alpha == T::zero() || alpha <= self.options.absolute_tolerance / first[1];
        }
        // Below ε‖A‖‖r‖, x solves a problem that differs from this one only by rounding.
        let noise =
            T::epsilon() * (shared.bidiagonal.size() / first[0] * self.forecast.misfit()).max(T::epsilon());
        let counts = self.steps(shared) >= self.options.min_steps;
        self.forecast.residual(alpha) <= if counts { self.tolerance(first).max(noise) } else { noise }
    }

    fn search(&mut self, shared: &mut Shared<T>) -> Result<()> {
        let k = shared.bidiagonal.order();
        let Fit { multiplier, rotations, trials, .. } =
            shared.bidiagonal.solve(k, self.goal, self.latest.1)?;
        (self.latest, self.forecast) = ((k, multiplier), rotations);
        self.due = k + pause(k, shared.space.slice());
        let Searches { count, fewest, most, total } = self.searches;
        let fewest = if count == 0 { trials } else { fewest.min(trials) };
        self.searches = Searches { count: count + 1, fewest, most: most.max(trials), total: total + trials };
        Ok(())
    }
}
