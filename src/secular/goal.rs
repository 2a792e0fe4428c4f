//! What a least-squares solver minimises.

use super::limit::Limit;
use crate::error::{Result, require};
use crate::real::Number;

/// What to minimise, for the residual r = Ax − b.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Goal<T> {
    /// ½‖r‖² under a limit. A [`Limit`] converts to this.
    Squared(Limit<T>),
    /// √(‖r‖² + μ‖x‖²) + (σ/p)‖x‖ᵖ.
    Unsquared {
        /// σ ≥ 0.
        weight: T,
        /// p ≥ 2.
        power: T,
        /// μ ≥ 0.
        shift: T,
    },
}

impl<T> From<Limit<T>> for Goal<T> {
    fn from(limit: Limit<T>) -> Self {
        Self::Squared(limit)
    }
}

impl<T: Number> Goal<T> {
    /// The part that involves ‖x‖ alone.
    pub(crate) fn limit(self) -> Limit<T> {
        match self {
            Self::Squared(limit) => limit,
            Self::Unsquared { weight, power, .. } => Limit::Regularised { weight, power },
        }
    }

    pub(crate) fn check(self) -> Result<()> {
        if let Self::Unsquared { shift, .. } = self {
            require(
                shift.is_finite() && shift >= T::zero(),
                "shift",
                shift.wide(),
                "finite and not negative",
            )?;
        }
        self.limit().check()
    }

    pub(crate) fn radius(self) -> Option<T> {
        if let Self::Squared(Limit::Radius(radius)) = self { Some(radius) } else { None }
    }

    /// The multiplier, if it does not depend on x.
    pub(crate) fn fixed(self) -> Option<T> {
        match self {
            Self::Squared(limit) => limit.fixed(),
            Self::Unsquared { weight, shift, .. } => (weight == T::zero()).then_some(shift),
        }
    }

    /// The multiplier that goes with ‖x‖ and ‖r‖, or 0 for a trust region.
    pub(crate) fn multiplier_at(self, length: T, misfit: T) -> T {
        let own = self.limit().multiplier_at(length);
        if let Self::Unsquared { shift, .. } = self {
            shift + own * misfit.hypot(shift.sqrt() * length)
        } else {
            own
        }
    }

    /// The objective. That of a trust region is ‖r‖.
    pub(crate) fn objective(self, length: T, misfit: T) -> T {
        self.limit().penalty(length)
            + match self {
                Self::Squared(Limit::Regularised { .. }) => misfit * misfit / T::of(2.0),
                Self::Squared(_) => misfit,
                Self::Unsquared { shift, .. } => misfit.hypot(shift.sqrt() * length),
            }
    }

    /// The same goal for a norm that reads `factor` times too short.
    pub(crate) fn distorted(self, factor: T) -> Self {
        match (self, self.limit().distorted(factor)) {
            (Self::Unsquared { shift, .. }, Limit::Regularised { weight, power }) => {
                Self::Unsquared { weight, power, shift }
            }
            (_, limit) => Self::Squared(limit),
        }
    }
}
