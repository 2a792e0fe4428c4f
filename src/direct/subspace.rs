//! How far to grow the space of one factorization, before another factorization is the cheaper way on.

use super::resolution::Resolution;
use super::shift_invert::{Flat, Model, ShiftInvert};
use super::system::Factorized;
use crate::error::Result;
use crate::real::Number;
use crate::secular::Limit;

/// The steps that show a rate of convergence.
const STEPS_FOR_A_TREND: usize = 3;
/// λ has settled once a step moves it by less than this fraction of its distance from the pole.
const SETTLED: f64 = 1e-3;
/// In the hard case the error in λ is held to this fraction of what the tolerances allow.
const HARD_CASE_SHARE: f64 = 0.01;

pub(super) struct SubspaceSearch<'a, T> {
    pub limit: Limit<T>,
    pub tolerance: T,
    pub resolution: &'a Resolution<T>,
    /// The pole, if the Lanczos run holds its eigenvector.
    pub pole: Option<T>,
    pub flat: Flat<T>,
    /// H + λM is known to be semidefinite from here on.
    pub proved_from: T,
}

pub(super) enum Subspace<T> {
    /// The minimiser over it is accurate, and proved global.
    Converged(Model<T>),
    /// It gives this lower bound on λ.
    Estimate(T),
}

impl<T: Number> SubspaceSearch<'_, T> {
    /// Grows the space from `start`, which is x(σ).
    pub fn run(
        &self,
        lanczos: &mut ShiftInvert<T>,
        factor: &mut Factorized<T>,
        start: &[T],
    ) -> Result<Subspace<T>> {
        let (shift, tolerance) = (factor.shift, self.tolerance);
        // Rounding errors grow with the cube of the growth.
        let most_growth = (T::fine() / T::epsilon()).cbrt();
        let mut is_inherited = self.pole.is_none() && lanczos.resume(factor, start);
        if !is_inherited {
            lanczos.start_from(factor, start, self.pole)?;
        }
        let inherited = lanczos.steps();
        let price = lanczos.price_of_new_shift(factor);
        let (mut previous, mut errors) = (shift, [f64::INFINITY; 2]);
        loop {
            if !std::mem::take(&mut is_inherited) && !lanczos.exhausted() {
                lanczos.step(factor)?;
            }
            let Some(model) = lanczos.minimise(shift, self.limit, previous, self.flat)? else {
                return Ok(Subspace::Estimate(self.limit.floor()));
            };
            let (multiplier, steps) = (model.root.multiplier, lanczos.steps() - inherited);
            // `error` is 1 when the residual, δ times the model's error, is just small enough, or else the
            // change of length, which is its square.
            let (delta, slack) =
                ((multiplier - shift).abs(), self.flat.above.max(self.resolution.slack(multiplier)));
            let allowed =
                (tolerance * model.gap).max((tolerance * multiplier.abs() + slack) * T::of(HARD_CASE_SHARE));
            let error = (model.error * (delta / allowed).max(tolerance.sqrt().recip())).wide();
            let resolved = model.growth <= most_growth && T::epsilon() * delta <= allowed;
            let is_last_shift = multiplier + slack >= self.proved_from && resolved;
            if is_last_shift && error <= 1.0 {
                return Ok(Subspace::Converged(model));
            }
            let to_go = if steps < STEPS_FOR_A_TREND { 0.0 } else { steps_to_reach_one(error, errors[0]) };
            let settled = steps >= 2 && (multiplier - previous).abs() <= T::of(SETTLED) * model.gap;
            let worthwhile = is_last_shift
                && (to_go <= price
                    || delta <= slack
                    || self.pole.is_some_and(|pole| pole == self.proved_from));
            if lanczos.exhausted() || (!worthwhile && (settled || steps as f64 >= price || error <= 1.0)) {
                return Ok(Subspace::Estimate(multiplier));
            }
            (previous, errors) = (multiplier, [errors[1], error]);
        }
    }
}

/// At the rate of the last two steps.
fn steps_to_reach_one(error: f64, two_steps_ago: f64) -> f64 {
    if error < two_steps_ago { -2.0 * error.ln() / (error / two_steps_ago).ln() } else { f64::INFINITY }
}
