//! Lanczos on H before the first factorization. A product costs far less than a factorization, so a
//! short run buys a shift that is close to λ and to the right of the pole.
//!
//! If the run converges to a λ at which H + λM is diagonally dominant, that proves its answer global,
//! and no factorization is needed.

use super::log::{Log, timed};
use super::problem::Subproblem;
use super::safeguard::Estimate;
use crate::error::{Error, Result};
use crate::factor::{Pencil, Shape};
use crate::krylov::{self, Callbacks, Machine, Operator};
use crate::real::Number;
use crate::secular::Root;

/// A search makes about so many solves with its factor, each with so many nanoseconds of work for each variable.
const SEARCH_SOLVES: (f64, f64) = (10.0, 8.0);
/// The error of λ is the square of the reduction of the residual, so this much gives a good shift.
const GOOD_SHIFT: f64 = 1e-3;
/// Fewer steps than this show too little of the spectrum.
const LEAST_STEPS: usize = 4;
/// A run that may not take more steps than this keeps no vectors.
const WORTH_KEEPING: f64 = 30.0;
/// Its vectors may take this many times the memory of the factor.
const MEMORY_OVER_FACTOR: usize = 4;
/// Beyond this order a basis that is of no further use is freed, so as not to crowd the factor.
const FREE_FROM: usize = 10_000;
/// The error of an extreme Ritz value after k steps is at most about this times the spectrum's size over k².
const RITZ_ERROR: f64 = 8.0;
/// A Ritz value has converged once its error is this fraction of the spectrum's size.
const RITZ_CONVERGED: f64 = 1e-5;
/// How many times the tolerance the residual of an answer may be. Rounding can stop the run short of it.
const RESIDUAL_MARGIN: f64 = 10.0;

pub(super) enum Opened<T> {
    /// x is the solution.
    Solved(Root<T>),
    Unsolved(Option<Estimate<T>>),
}

/// The run, which a later solve with the same matrices and c takes up again.
pub(super) struct Opening<T> {
    solver: krylov::Solver<T>,
}

impl<T: Number> Default for Opening<T> {
    fn default() -> Self {
        Self { solver: krylov::Solver::new() }
    }
}

/// When to stop the run.
struct Allowance<T> {
    /// The steps that cost as much as solving by factorization.
    steps: f64,
    /// From this λ on, an answer is proved global.
    proved_from: T,
    scale: T,
    tolerance: T,
}

impl<T: Number> Allowance<T> {
    fn permits_more(&self, machine: &Machine<T>) -> bool {
        let report = machine.estimate();
        let (steps, reduction) = (report.steps as f64, (report.residual / machine.gradient_norm()).wide());
        if !machine.is_descending() || report.steps < 2 {
            return true;
        }
        if report.multiplier < self.proved_from {
            // If the bound on the pole may be sharp, the shift will be just beyond it whatever the run finds.
            let margin = T::of(RITZ_ERROR / (steps * steps)) * machine.size();
            let share = if report.multiplier + margin < self.proved_from { 0.5 } else { 0.25 };
            return steps < share * self.steps && (reduction > GOOD_SHIFT || report.steps < LEAST_STEPS);
        }
        let condition = ((self.scale + report.multiplier) / (report.multiplier - self.proved_from)).wide();
        let to_go = (self.tolerance.wide() / reduction).ln();
        let by_theory = -to_go * condition.sqrt() / 2.0;
        let by_trend = if reduction < 0.5 { steps * to_go / reduction.ln() } else { f64::INFINITY };
        steps < self.steps / 4.0 || (by_theory.min(by_trend) < self.steps && steps < 2.0 * self.steps)
    }
}

impl<T: Number> Opening<T> {
    pub fn forget(&mut self) {
        self.solver.machine.abandon();
    }

    pub fn run(
        &mut self,
        problem: Subproblem<T>,
        pencil: &mut Pencil<T>,
        log: &mut Log<T>,
        x: &mut [T],
    ) -> Result<Opened<T>> {
        let Subproblem { matrices, bounds, c, limit, options } = problem;
        let (shape, (mut engine, mut projector)) = (pencil.shape(), pencil.parts());
        let (h, n, constrained) = (matrices.h, c.len() as f64, projector.is_some());
        // Each step needs M⁻¹, on the null space of A if there is one. It is cheap in these cases only.
        if matrices.coupled_norm().is_some() || (constrained && matrices.m.is_some()) {
            return Ok(Opened::Unsolved(None));
        }
        // In nanoseconds, like the costs of the factor.
        let step_cost = 500.0
            + if matrices.m.is_some() { 5.0 } else { 3.0 } * n
            + if h.pattern.is_full() { 0.2 } else { 1.0 } * h.pattern.entries() as f64
            + projector.as_ref().map_or(0.0, |projector| projector.cost());
        let above = if constrained || options.force_newton { T::infinity() } else { bounds.above };
        let steps_for = |shape: Shape| {
            (shape.factor_cost + SEARCH_SOLVES.0 * (shape.solve_cost + SEARCH_SOLVES.1 * n)) / step_cost
        };
        let mut allowance = Allowance {
            steps: steps_for(shape),
            proved_from: if bounds.graded { T::infinity() } else { above },
            scale: bounds.scale,
            tolerance: options.accuracy(),
        };

        let mut hessian = |v: &[T], product: &mut [T]| {
            h.multiply(product, v);
            projector.iter_mut().for_each(|projector| projector.project(product));
        };
        let mut divide = matrices.m.map(|m| {
            move |v: &[T], out: &mut [T]| {
                out.iter_mut().zip(v).zip(m.diagonal()).for_each(|((out, &v), &m)| *out = v / m);
            }
        });
        let mut settings = krylov::Options { relative_tolerance: allowance.tolerance, ..Default::default() };
        settings.tuning.embedded = true;
        let worth_keeping = above.is_finite() && allowance.steps > WORTH_KEEPING;
        let memory = if worth_keeping { MEMORY_OVER_FACTOR * shape.entries * size_of::<T>() } else { 0 };
        settings.memory_limit = settings.memory_limit.min(memory);
        let callbacks = Callbacks {
            hessian: &mut hessian,
            inverse_norm: divide.as_mut().map(|divide| divide as Operator<T>),
            // The true cost of a factorization is looked up only when the guess no longer justifies going on. If
            // that fails, so will the search's own attempt.
            go_on: &mut |machine| {
                if let Some(engine) =
                    engine.take_if(|engine| !engine.is_ordered() && !allowance.permits_more(machine))
                {
                    let _ = timed(&mut log.analysis_time, || engine.order(h.pattern));
                    allowance.steps = steps_for(engine.shape());
                }
                allowance.permits_more(machine)
            },
        };
        let opened = match self.solver.drive(limit, &settings, c, x, callbacks) {
            Err(error @ Error::OutOfMemory { .. }) => return Err(error),
            Err(_) => Opened::Unsolved(None),
            Ok(()) => self.conclude(above, allowance.tolerance),
        };
        log.vectors += self.solver.machine.estimate().steps;
        if matches!(opened, Opened::Unsolved(_)) && c.len() > FREE_FROM {
            *self = Self::default();
        }
        Ok(opened)
    }

    fn conclude(&mut self, proved_from: T, tolerance: T) -> Opened<T> {
        let machine = &mut self.solver.machine;
        let (report, steps, size) = (machine.estimate(), T::of(machine.order() as f64), machine.size());
        let Some(pole) = machine.leftmost().map(|leftmost| -leftmost) else { return Opened::Unsolved(None) };
        let multiplier = report.multiplier;
        let is_accurate = report.residual <= T::of(RESIDUAL_MARGIN) * tolerance * machine.gradient_norm();
        if !machine.is_running() && multiplier >= proved_from && is_accurate {
            let (length, binding) = (report.norm, report.binding);
            return Opened::Solved(Root { multiplier, length, binding, hard_case: false, pole });
        }
        // x is also an eigenvector, to within its residual.
        let margin = (T::of(RITZ_ERROR) * size / (steps * steps)).min(report.residual / report.norm);
        let converged = !(margin > T::of(RITZ_CONVERGED) * size);
        Opened::Unsolved(Some(Estimate { multiplier, pole, margin, converged }))
    }
}
