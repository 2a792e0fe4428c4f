//! The leftmost eigenpair, by Lanczos on a factorization from a random start.

use super::resolution::Resolution;
use super::shift_invert::{Pole, ShiftInvert};
use super::system::{Factorized, PoleBracket};
use crate::error::{Error, Result};
use crate::kernels::weighted_dot;
use crate::real::Number;

/// The run may take this many steps, and as many more as this number of factorizations would cost.
const PATIENCE: (f64, f64) = (8.0, 2.0);
/// With fewer steps, a pole that seems far off may only be hidden by a poor start.
const STEPS_TO_RULE_OUT: usize = 3;
/// A pole is located once it is known to this fraction of the resolution.
const LOCATED: f64 = 0.25;

/// The sizes of the rows of H. Where they are not known, the largest eigenvalue stands in for them.
#[derive(Clone, Copy, Default)]
pub(crate) struct RowSizes<'a, T> {
    /// The sum of the magnitudes in each row.
    pub sums: &'a [T],
    pub diagonal: &'a [T],
}

pub(super) struct PoleSearch<'a, T> {
    pub rows: RowSizes<'a, T>,
    pub bracket: PoleBracket<T>,
    /// A pole that is clearly to the left of this is of no interest.
    pub multiplier: T,
    pub seed: u64,
}

/// An estimate of the pole. Its eigenvector stays in the Lanczos run.
#[derive(Clone, Copy)]
pub(super) struct LocatedPole<T> {
    pub pole: Pole<T>,
    /// The resolution for that eigenvector.
    pub resolution: T,
    /// A pole up to this may be that of a semidefinite matrix.
    pub rounding: T,
}

impl<T: Number> PoleSearch<'_, T> {
    /// Runs until the eigenpair is found, or is clearly out of the way.
    pub fn run(
        &self,
        lanczos: &mut ShiftInvert<T>,
        factor: &mut Factorized<T>,
        resolution: &mut Resolution<T>,
    ) -> Result<LocatedPole<T>> {
        let most_steps = PATIENCE.0 + PATIENCE.1 * lanczos.steps_per_factorization(factor);
        lanczos.start_at_random(factor, self.seed)?;
        if lanczos.exhausted() {
            return Err(Error::IllConditioned);
        }
        let mut size = resolution.scale();
        loop {
            lanczos.step(factor)?;
            let (pole, steps) = (lanczos.pole(factor.shift)?, lanczos.steps());
            let is_settled = |resolution: T| {
                let located = steps >= 2 && pole.likely - pole.below <= T::of(LOCATED) * resolution;
                pole.residual <= resolution || (located && pole.likely + resolution < self.bracket.above)
            };
            let spent = lanczos.exhausted()
                || steps as f64 >= most_steps
                || (steps >= STEPS_TO_RULE_OUT && pole.cautious < self.multiplier);
            if !(spent || is_settled(resolution.on_rows(pole.below, size))) {
                continue;
            }
            let u = lanczos.keep_eigenvector(factor.metric)?;
            if !self.rows.sums.is_empty() {
                size = size.min(weighted_dot(u, self.rows.sums, u));
            }
            let at_shift = resolution.on_rows(pole.below, size + (factor.shift - pole.below));
            if spent || is_settled(at_shift) {
                if pole.residual <= at_shift && pole.likely + at_shift < self.bracket.below {
                    resolution.note_contradiction();
                }
                let finest = at_shift.max(resolution.on_rows(pole.below, size));
                let rounding = resolution.semidefinite_within(finest, self.norm_ratio(u));
                return Ok(LocatedPole { pole, resolution: finest, rounding });
            }
        }
    }

    /// The 2-norm over the 1-norm of the rows of u, if their largest entries are on the diagonal. They are
    /// in a matrix that is nearly semidefinite.
    fn norm_ratio(&self, u: &[T]) -> T {
        let ratio = weighted_dot(u, self.rows.diagonal, u).abs() / weighted_dot(u, self.rows.sums, u);
        if ratio > T::zero() { ratio.sqrt().min(T::one()) } else { T::one() }
    }
}
