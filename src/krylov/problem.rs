//! What one solve is asked for, and the things that all its stages work on.

use super::basis::Ring;
use super::budget::{self, Budget};
use super::lanczos::Lanczos;
use super::options::{Options, StoppingRule};
use super::projection::Projection;
use crate::memory::Buffer;
use crate::real::{Number, ulps};
use crate::secular::Limit;
use crate::space::Space;

/// Rounding in one product with H, in epsilons of ‖H‖‖x‖.
const PRODUCT_ROUNDING: f64 = 4.0;
/// The errors of inexact products often lie where they do no harm. So within n steps they excuse no
/// residual above this fraction of ‖c‖.
const EXCUSED_EARLY: f64 = 1e-4;

pub(super) struct Problem<T> {
    pub limit: Limit<T>,
    pub options: Options<T>,
    pub preconditioned: bool,
    /// A smaller residual than the relative tolerance asks for, if the global search needs it.
    pub sharper: Option<T>,
}

/// What the stages borrow.
pub(super) struct Shared<T> {
    pub problem: Problem<T>,
    pub space: Space<T>,
    /// The run from c.
    pub lanczos: Lanczos<T>,
    pub projection: Projection<T>,
    /// Mx as it is built up.
    pub sum: Buffer<T>,
    /// Two vectors for the stage that is running.
    pub pair: Ring<T>,
}

impl<T: Number> Default for Shared<T> {
    fn default() -> Self {
        let (limit, options) = (Limit::Radius(T::one()), Options::default());
        Self {
            problem: Problem { limit, options, preconditioned: false, sharper: None },
            space: Space::default(),
            lanczos: Lanczos::default(),
            projection: Projection::default(),
            sum: Buffer::default(),
            pair: Ring::default(),
        }
    }
}

impl<T: Number> Shared<T> {
    /// The budget of each run and the limit of the two together, the copy of c included.
    pub fn budget(&self) -> Budget {
        let options = &self.problem.options;
        Budget::new(self.space.slice() * size_of::<T>(), options.memory_limit, options.tuning.least_stored)
    }

    pub fn step_limit(&self) -> usize {
        budget::step_limit(self.problem.options.max_products, self.space.len())
    }

    /// The residual that is small enough for a solution of this length.
    pub fn tolerance(&self, length: T) -> T {
        let (Problem { limit, options, sharper, .. }, lanczos) = (&self.problem, &self.lanczos);
        let factor = match (options.tuning.stopping_rule, *limit) {
            (StoppingRule::Length, _) => length.min(T::one()),
            (StoppingRule::LengthOverWeight, Limit::Regularised { weight, .. }) => {
                (length / weight.max(T::one())).min(T::one())
            }
            _ => T::one(),
        };
        let (gradient, product) = (lanczos.start_norm(), lanczos.size() * length);
        let excused =
            if lanczos.steps() < self.space.len() { T::of(EXCUSED_EARLY) * gradient } else { T::infinity() };
        (options.relative_tolerance.max(T::zero()) * factor * gradient)
            .min(sharper.unwrap_or(T::infinity()))
            .max(T::epsilon() * gradient)
            .max(options.absolute_tolerance)
            .max(ulps::<T>(PRODUCT_ROUNDING) * product)
            .max((lanczos.product_noise() * product).min(excused))
    }
}
