//! The last stage: one product with x itself gives r = Hx + c, the objective and the true residual. It
//! trusts nothing but x and λ, and so exposes an x that was put together from vectors which do not agree.

use super::candidate::{Candidate, Point};
use super::exchange::{Arrays, Next, multiply, precondition};
use super::noise::SINGLE_PRECISION;
use super::problem::Shared;
use crate::error::{Error, Result};
use crate::kernels::{assign, axpy, sweep};
use crate::memory::copy;
use crate::real::{Number, ulps, unit_scale};
use crate::secular::Limit;

/// The true residual may be this many times the one that was aimed at.
const MARGIN: f64 = 4.0;
/// With products that are not exactly linear, such as finite differences, it may be this fraction of ‖c‖.
const NONLINEAR: f64 = 1e-3;
/// The squared residual is noise up to this multiple of the noise that was measured in M⁻¹.
const NORM_NOISE_MARGIN: f64 = 100.0;
/// However much of it is noise, it may not exceed this fraction of ‖c‖.
const BLURRED: f64 = 0.1;
/// The rounding in the objective, in epsilons of its terms.
const OBJECTIVE_ROUNDING: f64 = 100.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Finding {
    /// x is what the recurrences said it was.
    Confirmed,
    /// It is not, but its residual is still small beside c.
    Close,
    /// Only products in single precision could excuse its residual.
    Doubtful,
    Refuted,
}

#[derive(Clone, Copy, Default)]
enum Waiting {
    /// Hx.
    #[default]
    Product,
    /// M⁻¹ times the residual.
    Inverse,
}

/// Mx is in the shared `sum`. If M is not I, x and Hx + c are in the shared pair.
#[derive(Default)]
pub(super) struct Certificate<T> {
    waiting: Waiting,
    candidate: Candidate<T>,
    /// The factor that x was scaled by.
    factor: T,
    /// An estimate of the norm of the pencil.
    size: T,
    /// The residual is worked on in this multiple, so that its square is in range.
    unit: T,
    /// The sums of squares, in the same unit, of the residual and of r and c.
    squares: [T; 2],
}

impl<T: Number> Certificate<T> {
    /// The point, with its true objective once the stage has finished.
    pub fn candidate(&self) -> Candidate<T> {
        self.candidate
    }

    /// Takes x in `vector`, the factor that it was scaled by, and the size of the pencil.
    /// A point that is no solution is only described, without a product if that can be.
    pub fn begin(
        &mut self,
        shared: &mut Shared<T>,
        candidate: Candidate<T>,
        [factor, size]: [T; 2],
        arrays: &mut Arrays<T>,
    ) -> Next<Finding> {
        (self.candidate, self.factor, self.size, self.waiting) = (candidate, factor, size, Waiting::Product);
        let trusts_recurrence =
            !candidate.has_converged() && (candidate.ending.is_err() || !shared.lanczos.has_projected());
        match candidate.point {
            _ if shared.problem.options.tuning.embedded => arrays.x.write(0, arrays.vector),
            Point::Origin => self.describe_from_recurrence(shared, None, arrays),
            Point::OnPath(tail) if trusts_recurrence => {
                self.describe_from_recurrence(shared, Some(tail), arrays)
            }
            _ => {
                if shared.problem.preconditioned {
                    copy(shared.pair.get_mut(0), arrays.vector);
                }
                return multiply();
            }
        }
        Next::Finished(Finding::Confirmed)
    }

    /// r = H(sx) + c = s(Hx + c) + (1 − s)c, for the factor s.
    fn describe_from_recurrence(&mut self, shared: &Shared<T>, tail: Option<[T; 2]>, arrays: &mut Arrays<T>) {
        let (lanczos, (unit, c), estimate) =
            (&shared.lanczos, shared.lanczos.start(), &mut self.candidate.estimate);
        assign(arrays.r, if tail.is_some() { (T::one() - self.factor) * unit } else { unit }, c);
        if let Some(tail) = tail {
            axpy(arrays.r, -estimate.multiplier, &shared.sum);
            for (weight, j) in tail.into_iter().zip(lanczos.steps() - 1..).filter(|term| term.0 != T::zero())
            {
                axpy(arrays.r, self.factor * weight, lanczos.basis().get(j));
            }
        }
        let (x, r) = (&*arrays.vector, &*arrays.r);
        let [twice] = shared.space.sum(sweep([x, r, c], [], move |[x, r, c], _| ([], [x * (r + unit * c)])));
        estimate.objective = twice / T::of(2.0);
        arrays.x.write(0, x);
    }

    pub fn resume(&mut self, shared: &mut Shared<T>, arrays: &mut Arrays<T>) -> Result<Next<Finding>> {
        let (estimate, m_x, (c_unit, c)) = (self.candidate.estimate, &shared.sum[..], shared.lanczos.start());
        let (multiplier, preconditioned, vector) =
            (estimate.multiplier, shared.problem.preconditioned, &mut *arrays.vector);
        let [x, r] = shared.pair.both();
        let x = if preconditioned { &*x } else { m_x };
        let mut square = T::zero();
        match self.waiting {
            Waiting::Product => {
                let terms = shared.lanczos.start_norm() + (self.size + multiplier.abs()) * estimate.length;
                let unit = if terms > T::zero() { unit_scale(terms) } else { T::one() };
                let r = if preconditioned { r } else { &mut *arrays.r };
                let [twice, residual, gradients] =
                    shared.space.sum(sweep([x, m_x, c], [vector, r], move |[x, m_x, c], [h_x, _]| {
                        let (c, r) = (c_unit * c, h_x + c_unit * c);
                        let residual = unit * (r + multiplier * m_x);
                        (
                            [residual, r],
                            [x * (r + c), residual * residual, (unit * r).powi(2) + (unit * c).powi(2)],
                        )
                    }));
                if !twice.is_finite() {
                    return shared.space.require_finite("the product with H", r).and(Err(Error::Overflow));
                }
                (self.candidate.estimate.objective, self.unit, self.squares) =
                    (twice / T::of(2.0), unit, [residual, gradients]);
                if preconditioned {
                    self.waiting = Waiting::Inverse;
                    return Ok(precondition());
                }
                square += residual;
            }
            Waiting::Inverse => {
                let (unit, image, gradient) = (self.unit, &*vector, &*r);
                [square] = shared.space.sum(sweep([image, gradient, m_x], [], move |[z, r, m_x], _| {
                    ([], [z * (unit * (r + multiplier * m_x))])
                }));
                if !square.is_finite() {
                    shared.space.require_finite("the product with the inverse of M", image)?;
                }
                copy(arrays.r, gradient);
            }
        }
        arrays.x.write(0, x);
        Ok(Next::Finished(self.judge(shared, square)))
    }

    /// `square` is the squared M⁻¹-norm of the residual, in `unit`s.
    fn judge(&self, shared: &Shared<T>, square: T) -> Finding {
        let (lanczos, estimate, limit) = (&shared.lanczos, &self.candidate.estimate, shared.problem.limit);
        let [own_noise, least_noise] = self.squares.map(|squares| {
            if lanczos.norm_noise() > T::zero() { lanczos.norm_noise() * squares } else { T::zero() }
        });
        let residual = (square.abs() + own_noise).sqrt() / self.unit;
        let (gradient, product) =
            (lanczos.start_norm(), (self.size + estimate.multiplier.abs()) * estimate.length);
        let aimed_at = estimate.residual.max(shared.tolerance(estimate.length))
            + (self.factor - T::one()).abs() * gradient;
        let allowed = T::of(MARGIN) * (aimed_at + (T::fine() + lanczos.product_noise()) * product)
            + (T::of(NORM_NOISE_MARGIN) * least_noise).sqrt() / self.unit;
        let blurred =
            ((T::of(NORM_NOISE_MARGIN) * own_noise).sqrt() / self.unit).min(T::of(BLURRED) * gradient);
        let close = blurred.max(T::of(NONLINEAR) * gradient);
        let excess =
            if matches!(limit, Limit::Sphere(_)) { T::zero() } else { estimate.regularised_objective(limit) };
        let rounding = (ulps::<T>(OBJECTIVE_ROUNDING) + lanczos.product_noise())
            * (product + gradient)
            * estimate.length;
        if !(excess <= rounding + T::min_positive_value()) {
            Finding::Refuted
        } else if residual <= allowed {
            Finding::Confirmed
        } else if residual <= allowed + close {
            Finding::Close
        } else if residual <= allowed + close + T::of(SINGLE_PRECISION) * product {
            Finding::Doubtful
        } else {
            Finding::Refuted
        }
    }
}
