//! The choice of the first shift, and of the next after a factorization has failed (compare Gould, Robinson
//! and Thorne, 2010, section 3.3).

use super::options::Options;
use super::resolution::Resolution;
use super::system::PoleBracket;
use crate::real::Number;
use crate::secular::Limit;

/// The margin grows by this factor with each failure, and starts as this fraction of the way to safety.
const MARGIN_GROWTH: f64 = 8.0;
/// After an estimate that was simply wrong, a step is this fraction of the geometric mean of the margin and
/// the way to the last success.
const LEAP: f64 = 1.0 / 64.0;
/// A safe shift is at least so many resolutions to the right of the pole.
const SAFE_RESOLUTIONS: f64 = 1e3;
/// The first shift passes the bound on the pole by at most this fraction of the estimate's distance from it.
const OVERSHOOT: f64 = 1.0 / 128.0;
/// Without a bound on the pole, the caller's guess may be this many times our own.
const WILDEST_GUESS: f64 = 1e3;

/// What products with H have shown before the first factorization.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<T> {
    /// A lower bound on λ.
    pub multiplier: T,
    /// A lower bound on the pole, and a guess of its error.
    pub pole: T,
    pub margin: T,
    /// Whether that guess is small beside the spectrum.
    pub converged: bool,
}

pub(super) struct Safeguard<T> {
    limit: Limit<T>,
    /// The norm of c that is dual to the diagonal of M.
    gradient: T,
    /// How far the present shift may be to the left of the pole.
    margin: T,
}

impl<T: Number> Safeguard<T> {
    pub fn new(limit: Limit<T>, gradient: T) -> Self {
        Self { limit, gradient, margin: T::zero() }
    }

    pub fn set_margin(&mut self, margin: T) {
        self.margin = margin;
    }

    /// A shift that is surely to the right of the pole and not far from λ, if one is known.
    fn safe_shift(&self, above: T, resolution: &Resolution<T>) -> T {
        if above.is_infinite() {
            return above;
        }
        let farthest = self.limit.solve_scalar(-above, self.gradient).gap;
        above + clearance(above, resolution).max(farthest / T::of(MARGIN_GROWTH))
    }

    /// `[below, above]` are the bounds on the pole that the entries give, constraints aside.
    pub fn first_shift(
        &mut self,
        estimate: Option<Estimate<T>>,
        [below, above]: [T; 2],
        bracket: &PoleBracket<T>,
        resolution: &Resolution<T>,
        options: &Options<T>,
    ) -> T {
        let (limit, scale, safe) =
            (self.limit, resolution.scale(), self.safe_shift(bracket.above, resolution));
        let least = limit.solve_scalar(scale, self.gradient).multiplier.max(limit.floor());
        let may_be_interior = limit.floor().is_finite();
        let fallback = if safe.is_finite() { safe } else { below.max(T::zero()) + scale };
        let own = match estimate {
            Some(Estimate { multiplier, pole, margin, converged }) => {
                // If a run that had converged proves wrong, the pole was hidden from it, and may be anywhere.
                self.margin = if converged { T::zero() } else { margin / T::of(2.0) };
                let trusted = multiplier > above || (may_be_interior && pole < T::zero());
                // An estimate that falls just short of the bound on the pole puts λ close to that bound.
                let beyond = ((above - multiplier) * T::of(OVERSHOOT)).max(clearance(above, resolution));
                if trusted {
                    multiplier
                } else {
                    multiplier.max((pole + margin).min(safe).min(above + beyond))
                }
            }
            None if least > above || (may_be_interior && below < T::zero()) => least,
            None => fallback.max(least),
        };
        let most = if above.is_finite() {
            limit.solve_scalar(-above, self.gradient).multiplier.max(safe)
        } else {
            fallback.max(own) * T::of(WILDEST_GUESS)
        };
        let shift = options.first_multiplier(Some(own)).unwrap_or(own).min(most).max(least);
        let shift = if shift > bracket.below { shift } else { fallback.max(least) };
        if self.margin == T::zero() {
            self.margin =
                if safe.is_finite() { safe - shift } else { fallback.max(shift) } / T::of(MARGIN_GROWTH);
        }
        shift
    }

    pub fn after_failure(&mut self, shift: T, bracket: &PoleBracket<T>, resolution: &Resolution<T>) -> T {
        let finest = resolution.on_rows(shift, T::zero());
        let step = (T::of(MARGIN_GROWTH) * self.margin).max(finest);
        let span = bracket.definite - shift;
        self.margin = if span.is_finite() && span > T::zero() {
            let leap = (self.margin.sqrt() * span.sqrt() * T::of(LEAP)).max(step);
            if span <= finest { span } else { leap.min(span / T::of(2.0)) }
        } else {
            let to_safety = self.safe_shift(bracket.above, resolution) - shift;
            if to_safety > T::zero() { step.min(to_safety) } else { step }
        };
        shift + self.margin
    }
}

/// The least distance from a bound on the pole at which a factorization is sure to succeed.
fn clearance<T: Number>(above: T, resolution: &Resolution<T>) -> T {
    (T::epsilon().sqrt() * above.abs()).max(T::of(SAFE_RESOLUTIONS) * resolution.coarse(above))
}
