//! The two ways to limit a step, as one relation between the multiplier λ and the length ‖x‖.

use crate::error::{Result, require};
use crate::real::{Number, ulps};

/// How the length ‖x‖ = √(xᵀMx) of the step is limited.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Limit<T> {
    /// A trust region: ‖x‖ ≤ Δ.
    Radius(T),
    /// The boundary of a trust region: ‖x‖ = Δ.
    Sphere(T),
    /// The term (σ/p)‖x‖ᵖ is added to the objective.
    Regularised {
        /// σ ≥ 0.
        weight: T,
        /// p ≥ 2.
        power: T,
    },
}

/// The solution of a problem in one variable.
pub(crate) struct Scalar<T> {
    pub multiplier: T,
    /// The curvature plus the multiplier, without the cancellation of that sum.
    pub gap: T,
}

impl<T: Number> Limit<T> {
    /// Cubic regularisation: (σ/3)‖x‖³ with σ = `weight`.
    pub fn cubic(weight: T) -> Self {
        Self::Regularised { weight, power: T::of(3.0) }
    }

    /// The limit whose multiplier is given in advance.
    pub(crate) fn fixed_at(multiplier: T) -> Self {
        Self::Regularised { weight: multiplier, power: T::of(2.0) }
    }

    pub(crate) fn check(self) -> Result<()> {
        let at_least = |value: T, least: f64| value.is_finite() && value >= T::of(least);
        match self {
            Self::Radius(radius) | Self::Sphere(radius) => {
                let valid = radius.is_finite() && radius > T::zero();
                require(valid, "radius", radius.wide(), "positive and finite")
            }
            Self::Regularised { weight, power } => {
                require(at_least(power, 2.0), "power", power.wide(), "finite and at least 2")?;
                require(at_least(weight, 0.0), "weight", weight.wide(), "finite and not negative")
            }
        }
    }

    /// The packages that factorize refuse a weight of 0, as GALAHAD's do.
    #[cfg(feature = "capi")]
    pub(crate) fn require_weight(self) -> Result<()> {
        let Self::Regularised { weight, .. } = self else { return Ok(()) };
        require(weight > T::zero(), "weight", weight.wide(), "positive")
    }

    /// The multiplier, if it does not depend on x.
    pub(crate) fn fixed(self) -> Option<T> {
        let Self::Regularised { weight, power } = self else { return None };
        // The optimiser would test the power first, even in a radius that has none, and valgrind would object.
        (std::hint::black_box(power) == T::of(2.0) || weight == T::zero()).then_some(weight)
    }

    /// The smallest multiplier that the limit allows.
    pub(crate) fn floor(self) -> T {
        match self {
            Self::Sphere(_) => T::neg_infinity(),
            _ => self.fixed().unwrap_or(T::zero()),
        }
    }

    /// The length that x has if the limit binds with this multiplier.
    pub(crate) fn length_at(self, multiplier: T) -> T {
        match self {
            Self::Radius(radius) | Self::Sphere(radius) => radius,
            Self::Regularised { .. } if self.fixed().is_some() => T::infinity(),
            Self::Regularised { weight, power } if power == T::of(3.0) => multiplier / weight,
            Self::Regularised { weight, power } => root_of_ratio(multiplier, weight, power - T::of(2.0)),
        }
    }

    /// σ‖x‖ᵖ⁻², or 0 for a trust region.
    pub(crate) fn multiplier_at(self, length: T) -> T {
        match self {
            Self::Regularised { weight, power } if weight > T::zero() => {
                // In this order no factor is far outside the range of the result.
                let half = if power == T::of(3.0) {
                    length.sqrt()
                } else {
                    length.powf(power / T::of(2.0) - T::one())
                };
                weight * half * half
            }
            _ => T::zero(),
        }
    }

    /// (σ/p)‖x‖ᵖ, or 0 for a trust region.
    pub(crate) fn penalty(self, length: T) -> T {
        let Self::Regularised { power, .. } = self else { return T::zero() };
        self.multiplier_at(length) * length * length / power
    }

    /// The same limit for a norm that reads `factor` times too short.
    pub(crate) fn distorted(self, factor: T) -> Self {
        match self {
            _ if factor == T::one() => self,
            Self::Radius(radius) => Self::Radius(radius / factor),
            Self::Sphere(radius) => Self::Sphere(radius / factor),
            Self::Regularised { weight, power } => {
                Self::Regularised { weight: weight * factor.powf(power - T::of(2.0)), power }
            }
        }
    }

    /// Solves the problem in one variable: gradient / (curvature + λ) = length_at(λ).
    ///
    /// With the curvature and gradient that match ‖x(λ)‖ and its slope, this is Newton's method on
    /// 1/‖x(λ)‖. That function is concave, so the result never exceeds the true multiplier.
    pub(crate) fn solve_scalar(self, curvature: T, gradient: T) -> Scalar<T> {
        let floor = self.floor();
        let at_floor = Scalar { multiplier: floor, gap: curvature + floor };
        match self {
            Self::Radius(radius) | Self::Sphere(radius) => {
                let gap = gradient / radius;
                if gap - curvature > floor { Scalar { multiplier: gap - curvature, gap } } else { at_floor }
            }
            Self::Regularised { .. } if self.fixed().is_some() => at_floor,
            Self::Regularised { weight, power } => {
                let excess = excess(curvature, gradient, weight, power);
                Scalar {
                    multiplier: excess + (-curvature).max(T::zero()),
                    gap: excess + curvature.max(T::zero()),
                }
            }
        }
    }
}

/// (a/b)^(1/degree). If it were inlined, ln b would be taken ahead of time, even of a radius that has no b.
#[inline(never)]
fn root_of_ratio<T: Number>(a: T, b: T, degree: T) -> T {
    let (ratio, exponent) = (a / b, degree.recip());
    if ratio.is_normal() { ratio.powf(exponent) } else { ((a.ln() - b.ln()) * exponent).exp() }
}

/// The e = λ − max(0, −h) that solves (h + λ)(λ/σ)^(1/(p−2)) = g.
fn excess<T: Number>(h: T, g: T, weight: T, power: T) -> T {
    if g <= T::zero() {
        return T::zero();
    }
    if power == T::of(3.0) {
        // e(e + |h|) = σg
        let root = weight.sqrt() * g.sqrt();
        return root * ((root + root) / (h.abs() + h.hypot(root + root)));
    }
    // In u = ln e the equation is convex and increasing, so Newton's method descends on it from above.
    let exponent = (power - T::of(2.0)).recip();
    let (log_g, log_weight) = (g.ln(), weight.ln());
    let log_plus = |u: T, offset: T| {
        if offset > T::zero() {
            ((u.exp() + offset).ln(), u.exp() / (u.exp() + offset))
        } else {
            (u, T::one())
        }
    };
    let mut u = (log_g + exponent * log_weight) / (T::one() + exponent);
    for _ in 0..100 {
        let ((gap, gap_slope), (multiplier, multiplier_slope)) = (log_plus(u, h), log_plus(u, -h));
        let step =
            (gap - log_g + exponent * (multiplier - log_weight)) / (gap_slope + exponent * multiplier_slope);
        u -= step;
        if step.is_nan() || step <= ulps::<T>(4.0) * u.abs().max(T::one()) {
            break;
        }
    }
    u.exp()
}

/// The τ of smaller magnitude with ‖x + τz‖ = `target`, in the terms of `reach`.
pub(crate) fn shorter_reach<T: Number>(along: T, length: T, target: T) -> T {
    reach(along.abs(), length, target) * along.signum()
}

/// The larger τ with ‖x + τz‖ = `target`, for a unit vector z, `along` = xᵀz and `length` = ‖x‖. It is
/// not negative if x is short. If no τ will do, it is one that comes close.
pub(crate) fn reach<T: Number>(along: T, length: T, target: T) -> T {
    if target == T::zero() {
        return target;
    }
    let (b, ratio) = (along / target, length / target);
    let room = ((T::one() - ratio) * (T::one() + ratio)).max(-b * b);
    let root = (b * b + room).sqrt();
    target * if b > T::zero() { room / (b + root) } else { root - b }
}
